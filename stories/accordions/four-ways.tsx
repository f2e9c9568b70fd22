import {
  RevealContent,
  type RevealDriver,
  RevealGroup,
  RevealHeading,
  RevealIndicator,
  RevealRoot,
  RevealTrigger,
} from 'reveal-hooks'

const CSS = `
  .by-grid { display: grid; grid-template-rows: 1fr; transition: grid-template-rows 300ms }
  .by-grid[data-state=closed] { grid-template-rows: 0fr }
  .by-grid > div { min-height: 0 }
  .by-grid:not([data-phase=open]) > div { overflow: hidden }

  .by-keyframes[data-phase=opening] { overflow: hidden; animation: unfold 300ms }
  .by-keyframes[data-phase=closing] { overflow: hidden; animation: fold 300ms }
  @keyframes unfold { from { height: 0 } to { height: var(--reveal-content-height) } }
  @keyframes fold { from { height: var(--reveal-content-height) } to { height: 0 } }`

const DURATION_MS = 300

/** How far each element had unrolled when it was last interrupted, so that it can turn round there. */
const stoppedAt = new WeakMap<Element, CSSNumberish | null>()

const unroll: RevealDriver = (element, { phase, signal }) => {
  const animation = element.animate(
    { height: ['0px', `${element.offsetHeight}px`], translate: ['-2rem', '0'], overflow: ['hidden', 'hidden'] },
    { duration: DURATION_MS, easing: 'ease', fill: 'both' },
  )
  const isOpening = phase === 'opening'
  animation.playbackRate = isOpening ? 1 : -1
  animation.currentTime = stoppedAt.get(element) ?? (isOpening ? 0 : DURATION_MS)
  signal.addEventListener('abort', () => {
    stoppedAt.set(element, animation.currentTime)
    animation.cancel()
  })
  return animation.finished
}

const WAYS = [
  { label: 'Not at all', animate: false },
  { label: 'CSS grid rows', className: 'by-grid' },
  { label: 'Keyframes', className: 'by-keyframes' },
  { label: 'A custom driver', animate: unroll },
] satisfies { label: string; animate?: false | RevealDriver; className?: string }[]

export const FourWays = () => (
  <RevealGroup as="div" className="reveal" data-variant="card" multiple>
    <style>{CSS}</style>
    {WAYS.map(({ label, animate, className }) => (
      <RevealRoot key={label} as="div" animate={animate}>
        <RevealHeading level={2}>
          <RevealTrigger>
            {label}
            <RevealIndicator />
          </RevealTrigger>
        </RevealHeading>
        {/* Padding goes on the inside, where a height of 0 can hide it. */}
        <RevealContent className={className} style={{ padding: 0 }}>
          <div>
            <p className="body">The same markup, and the same phases, whatever moves it.</p>
          </div>
        </RevealContent>
      </RevealRoot>
    ))}
  </RevealGroup>
)
