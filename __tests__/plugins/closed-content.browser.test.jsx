// Closed content under what real pages have: resets, policies, `<details>`, and no script at all.
import { useEffect, useState } from 'react'
import { hydrateRoot } from 'react-dom/client'
import { renderToString } from 'react-dom/server'
import { findable, peek, RevealPanel, revealElement, slide } from 'reveal-hooks'
import { Accordion } from 'reveal-hooks/radix'
import { commands } from 'vitest/browser'
import recipes from '../../docs/recipes.md?raw'
import stylesheet from '../../src/styles.css?raw'
import { css, expectSmooth, frames, heightOf, isChromium, mount, record, settled, until } from '../support/browser'
import { $, api, Block, content, Group, Item, openNames, takeLogs, trigger } from '../support/fixtures'

const Found = (props) => <Item plugins={[findable()]} animate={slide()} {...props} />
const canFind = 'onbeforematch' in document.body

afterEach(() => history.replaceState(null, '', location.href.split('#')[0]))

describe.each([
  ['kept', { keepMounted: true }, 'none'],
  ['findable', { plugins: [findable()] }, canFind ? 'block' : 'none'],
])('%s content ends with the display that closed content needs', (_, options, display) => {
  test.each(['as it slides shut', 'as a find cuts its opening short'])('%s', async (when) => {
    css('[data-testid=a-content] { display: block }')
    const a = { ...options, animate: slide({ durationMs: when.includes('find') ? 20_000 : 50 }) }
    mount(<Group items={{ a, b: { keepMounted: true } }} />)
    api.a.open()
    await frames(3)
    if (when.includes('find')) revealElement(content('b').firstChild)
    else api.a.close()
    await settled()
    expect([content().style.display, content().style.getPropertyPriority('display')]).toEqual([display, 'important'])
  })
})

describe('findable', () => {
  const folded = (
    <details data-testid="details">
      <summary>Terms</summary>
      <Found>
        <p id="needle" data-testid="needle">
          Needle
        </p>
      </Found>
    </details>
  )

  test.each(['on load', 'on a change', 'by revealElement'])(
    'a panel in a closed <details> opens with it, %s',
    async (when) => {
      if (when === 'on load') history.replaceState(null, '', '#needle')
      mount(folded)
      await frames(1)
      if (when === 'on a change') location.hash = 'needle'
      if (when === 'by revealElement') revealElement($('needle'))
      await until(() => openNames().length)
      await frames(2)
      expect([$('details').open, heightOf($('needle')) > 0]).toEqual([true, true])
    },
  )

  test.each([false, true])('validation from an effect opens it (controlled: %s)', async (isControlled) => {
    function Form({ validates }) {
      const [open, setOpen] = useState(false)
      useEffect(() => void (validates && $('form').reportValidity()), [validates])
      return (
        <form data-testid="form">
          <Found {...(isControlled && { open, onOpenChange: setOpen })}>
            <input required data-testid="field" />
          </Found>
        </form>
      )
    }
    const { render } = mount(<Form />)
    await frames(1)
    render(<Form validates />)
    await frames(3)
    expect([openNames(), document.activeElement === $('field'), takeLogs()]).toEqual([['a'], true, ''])
  })

  test.runIf(canFind)(
    'a layered reset of [hidden] does not take it from a search, or show it once it is disabled',
    async () => {
      css('@layer base { [hidden] { display: none !important } }')
      const ui = (props) => <Found contentProps={{ style: { display: 'flex' } }} {...props} />
      const { render } = mount(ui())
      const display = () => getComputedStyle(content()).display
      expect([display(), heightOf(content())]).toEqual(['block', 0])
      for (const [props, expected] of [
        [{ disabled: true }, 'none'],
        [{}, 'block'],
        [{ plugins: [], keepMounted: true }, 'none'],
        [{}, 'block'],
      ]) {
        render(ui(props))
        await frames(1)
        expect(display()).toBe(expected)
      }
      trigger().click()
      await settled()
      expect(display()).toBe('flex')
    },
  )

  test.runIf(isChromium)('closed panels are no landmarks, and an open one is', async () => {
    mount(['a', 'b', 'c'].map((name) => <Found key={name} name={name} />))
    expect(await commands.namesOf('region')).toEqual([])
    trigger('b').click()
    await settled()
    expect(await commands.namesOf('region')).toEqual(['b'])
  })
})

describe('peek', () => {
  const lines = (count) => <div style={{ whiteSpace: 'pre' }}>{Array(count).fill('Jägy').join('\n')}</div>
  const Review = ({ size = 72, font = '16px/20px serif', children }) => (
    <RevealPanel
      peek={size}
      content={children}
      contentProps={{ style: { font }, 'data-testid': 'a-content' }}
      animate={slide({ durationMs: 400 })}
    >
      {({ fits }) => !fits && <RevealPanel.Trigger data-testid="a-trigger">More</RevealPanel.Trigger>}
    </RevealPanel>
  )

  test('"more" for text that its margins push out of sight stays when it is pressed', async () => {
    mount(
      <Review>
        <p style={{ margin: '16px 0', whiteSpace: 'pre' }}>{'One\nTwo\nThree'}</p>
      </Review>,
    )
    await frames(2)
    trigger().click()
    await settled()
    await frames(3)
    expect(trigger()?.getAttribute('aria-expanded')).toBe('true')
  })

  test.each([
    [72, '32px/1 serif', 1, true],
    ['3lh', '32px/1 serif', 3, true],
    ['3lh', '32px/1 serif', 4, false],
    ['calc(2lh + 1em)', '16px/20px serif', 2, true],
    ['calc(2lh + 1em)', '16px/20px serif', 3, false],
  ])('with %s in %s, %i lines fit: %s', async (size, font, count, fits) => {
    mount(<Review {...{ size, font }}>{lines(count)}</Review>)
    await frames(2)
    expect(!trigger()).toBe(fits)
  })

  test('a length is where the slide starts and ends, also after the font has changed', async () => {
    const ui = (font) => (
      <Item plugins={[peek('3lh')]} animate={slide({ durationMs: 400 })} contentProps={{ style: { font } }} defaultOpen>
        {lines(9)}
      </Item>
    )
    mount(ui('16px/20px serif')).render(ui('16px/30px serif'))
    await frames(3)
    const heights = await record(
      () => heightOf(content()),
      () => api.a.close(),
    )
    expectSmooth(heights)
    expect([heights[0], Math.min(...heights), heights.at(-1)]).toEqual([290, 90, 90])
  })

  test("a length is right in the server's HTML", () => {
    const { container } = mount(null)
    const page = container.appendChild(document.createElement('div'))
    page.innerHTML = renderToString(<Review size="3lh">{lines(9)}</Review>)
    expect(heightOf(content())).toBe(60)
  })

  test.each(['3 lines', '50%', '-2em', '1px;color:red', 'calc(url(x))'])(
    '%j is refused, and never reaches a style',
    (size) => {
      const html = renderToString(<Review size={size}>{lines(9)}</Review>)
      expect([html.includes(size), html.includes('max-height:0')]).toEqual([false, true])
      expect(takeLogs()).toMatch(/`peek` is .* such as '3lh'/)
    },
  )
})

test("styles that a content security policy keeps from the server's HTML are set as it hydrates", async () => {
  const ui = (
    <>
      <Item plugins={[peek(72)]}>
        <Block height={300} />
      </Item>
      <Accordion.Root type="single" defaultValue="b">
        <Accordion.Item value="b">
          <Accordion.Content data-testid="b-content" />
        </Accordion.Item>
      </Accordion.Root>
    </>
  )
  const frame = document.body.appendChild(document.createElement('iframe'))
  onTestFinished(() => frame.remove())
  frame.srcdoc = `<meta http-equiv="Content-Security-Policy" content="style-src 'self'"><div>${renderToString(ui)}</div>`
  await new Promise((resolve) => frame.addEventListener('load', resolve))
  const page = frame.contentDocument
  const styles = () => [
    getComputedStyle($('a-content', page)).maxHeight,
    getComputedStyle($('b-content', page)).getPropertyValue('--radix-accordion-content-height'),
  ]
  expect(styles()).toEqual(['none', ''])
  const root = hydrateRoot(page.querySelector('div'), ui)
  await until(() => styles()[0] === '72px')
  expect(styles()).toEqual(['72px', 'auto'])
  root.unmount()
  // Firefox empties a refused attribute, which React then reports as a mismatch.
  takeLogs()
})

test.runIf(isChromium)(
  'with scripting off, the stylesheet or the documented rule shows findable and peeked content in full',
  async () => {
    const html = renderToString(
      <>
        <Found contentProps={{ className: 'fold' }}>
          <Block height={100} />
        </Found>
        <Item plugins={[peek('3lh')]}>
          <Block height={200} />
        </Item>
        <Item keepMounted />
      </>,
    )
    const own = '<style>.fold[data-state=closed] { height: 0; opacity: 0; overflow: hidden }</style>'
    const heightsWith = (rules) =>
      commands.heightsWithoutScript(`<style>${rules}</style>${own}${html}`, '[data-part=content]')
    expect((await heightsWith(''))[0]).toBe(0)
    const [documented] = recipes.match(/@layer no-script[^`]+/)
    const reset = '@layer base { [hidden] { display: none !important } }'
    for (const rules of [stylesheet, documented]) expect(await heightsWith(rules + reset)).toEqual([120, 220, 0])
  },
)
