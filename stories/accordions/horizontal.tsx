import { RevealAccordion } from 'reveal-hooks'

const SEASONS = {
  ltr: { Spring: 'The days grow longer.', Summer: 'The sea is warm.', Autumn: 'The leaves fall.' },
  rtl: { الربيع: 'يطول النهار.', الصيف: 'البحر دافئ.', الخريف: 'تتساقط الأوراق.' },
}

export function Horizontal({ dir }: { dir: 'ltr' | 'rtl' }) {
  // A fixed width inside keeps the text from wrapping anew while the box around it animates.
  const items = Object.entries(SEASONS[dir]).map(([label, text], value) => ({
    value,
    label,
    content: <p style={{ width: 'min(6.5rem, 100vw - 16.5rem)' }}>{text}</p>,
  }))
  return (
    <RevealAccordion
      {...{ items, dir }}
      lang={dir === 'rtl' ? 'ar' : 'en'}
      orientation="horizontal"
      arrowKeys
      defaultValue={[0]}
      headingLevel={2}
      data-variant="card"
      style={{ height: '14rem' }}
    />
  )
}
