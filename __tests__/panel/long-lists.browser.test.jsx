import { useState } from 'react'
import { RevealGroup, RevealPanel, slide } from 'reveal-hooks'
import manual from '../../docs/performance.md?raw'
import { css, expectNear, frame, frames, isChromium, isSettled, mount, settled, topOf } from '../support/browser'
import { countLayouts, countLayoutsPaused } from '../support/count-layouts'
import { $, Block, Group, Item, trigger } from '../support/fixtures'

const [, LINE] = manual.match(/```css\n([^`]*contain:[^`]*)```/)

function Dropdown({ position }) {
  const [isOpen, setOpen] = useState(false)
  return (
    <span style={{ position: 'relative' }}>
      <button type="button" data-testid="menu-button" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)} />
      {isOpen && <div data-testid="menu" style={{ position, top: 30, left: 30, zIndex: 1, width: 90, height: 200 }} />}
    </span>
  )
}

function showCards(line, position) {
  css(`.card { margin-bottom: 8px; padding: 12px; border: 1px solid; background: white } ${line}`)
  mount(
    <RevealGroup>
      {['a', 'b', 'c', 'd', 'e'].map((key) => (
        <RevealPanel key={key} className="card" data-testid={key} content={<Block height={80} />}>
          <RevealPanel.Trigger data-testid={`${key}-trigger`}>{key}</RevealPanel.Trigger>
          {key === 'b' && <Dropdown position={position} />}
        </RevealPanel>
      ))}
    </RevealGroup>,
  )
}

async function openMenu() {
  $('menu-button').click()
  await frames(2)
  const { left, top, bottom } = $('menu').getBoundingClientRect()
  const isOnTop = [top + 30, bottom - 90].every((y) => document.elementFromPoint(left + 40, y) === $('menu'))
  return { isOnTop, top }
}

describe("the manual's line for long lists", () => {
  const containOf = (name) => getComputedStyle($(name)).contain

  test('contains the closed cards, and nothing shifts as one opens', async () => {
    showCards(LINE)
    const before = topOf(trigger('c'))
    trigger('c').click()
    await settled()
    expect([containOf('a').includes('layout'), containOf('c')]).toEqual([true, 'none'])
    expectNear(topOf(trigger('c')), before)
  })

  test("leaves a closed card's dropdown above the cards below", async () => {
    showCards(LINE, 'absolute')
    expect((await openMenu()).isOnTop).toBe(true)
    expect(containOf('c')).toContain('layout')
  })

  test("leaves a closed card's fixed dropdown where it was put", async () => {
    showCards(LINE, 'fixed')
    expect(await openMenu()).toEqual({ isOnTop: true, top: 30 })
  })

  test('needs its condition for both', async () => {
    showCards('.card { contain: layout style }', 'fixed')
    expect(await openMenu()).toEqual({ isOnTop: false, top: topOf($('b')) + 31 })
  })
})

test.runIf(isChromium).each([
  ['CSS', 'css', 1],
  ['slide()', slide({ durationMs: 600 }), 1],
])('%s lays the page out once in a frame, and a few times to measure', async (_, animate, measures) => {
  css(`.css { height: var(--reveal-content-height); overflow: clip; transition: height 600ms linear }
       .css[data-state=closed] { height: 0 }`)
  mount(
    <Item animate={animate} contentProps={{ className: animate === 'css' ? 'css' : undefined }}>
      <Block height={400} />
    </Item>,
  )
  await frames(2)
  let count = 0
  const layouts = await countLayouts(async () => {
    trigger().click()
    for (; !count || !isSettled(); count++) await frame()
  })
  expect(layouts).toBeLessThanOrEqual(count + measures + 1)
})

test.runIf(isChromium)('a panel that turns round is measured together with one that opens', async () => {
  mount(<Group each={{ animate: slide({ durationMs: 400 }), children: <p>Text</p> }} />)
  const layoutsToOpen = (name) =>
    countLayoutsPaused(() => {
      trigger(name).click()
      return frames(1)
    })
  trigger('a').click()
  await settled()
  const besideOneAtRest = await layoutsToOpen('b')
  const besideOneThatTurns = await layoutsToOpen('c')
  expect(besideOneThatTurns).toBeLessThanOrEqual(besideOneAtRest)
})
