import { page } from 'vitest/browser'
import { frames, isChromium, mount, settled, until } from '../support/browser'
import { expectAccessible, stories } from '../support/stories'

/** What the WAI-ARIA accordion and disclosure patterns ask of each trigger and its content. */
function expectPattern() {
  for (const trigger of document.querySelectorAll('[data-part=trigger]')) {
    const content = document.getElementById(trigger.getAttribute('aria-controls'))
    expect([trigger.tagName, trigger.tabIndex, trigger.ariaExpanded]).toEqual([
      'BUTTON',
      trigger.disabled ? -1 : 0,
      `${trigger.dataset.state === 'open'}`,
    ])
    expect(!!content).toBe(trigger.hasAttribute('aria-controls'))
    if (trigger.ariaExpanded === 'true') expect(content.hidden).toBe(false)
    if (content) {
      expect(['region', 'group']).toContain(content.role)
      expect(content.ariaLabel ?? document.getElementById(content.getAttribute('aria-labelledby'))).toBeTruthy()
    }
    // In an accordion the button is the only thing in its heading.
    const heading = trigger.closest('h1,h2,h3,h4,h5,h6')
    if (heading) expect([...heading.childNodes]).toEqual([trigger])
  }
}

afterEach(() => page.viewport(900, 600))

test('every example says what it shows and what to try', () => {
  const isPage = ({ id }) => /^(welcome|manual)--/.test(id)
  const isIntroduced = ({ parameters }) =>
    [parameters.shows, parameters.tryThis].every((it) => /\w.+\.$/.test(it ?? ''))
  expect(Object.keys(stories).filter((name) => isPage(stories[name]) === isIntroduced(stories[name]))).toEqual([])
})

describe.runIf(isChromium).each([
  ['light, on a desktop', 'light', 900],
  ['dark, on a phone', 'dark', 320],
])('%s', (_, theme, width) => {
  test.each(Object.entries(stories))(
    '%s follows the ARIA patterns, passes axe and fits, closed and open',
    async (name, Story) => {
      await page.viewport(width, 600)
      mount(<Story {...(name === 'RenderCount' && { count: 30 })} />)
      document.documentElement.dataset.theme = theme
      await frames(2)
      await until(() => !document.querySelector('.loading'))
      await expectAccessible()
      for (let i = 0; i < 2; i++) {
        document.querySelector('[data-part=trigger][aria-expanded=false]')?.click()
        await settled()
        expectPattern()
      }
      await expectAccessible()
      expect(document.documentElement.scrollWidth).toBeLessThanOrEqual(width)
      const tables = [...document.querySelectorAll('.prose table')]
      expect(tables.filter((it) => it.scrollWidth > it.clientWidth + 1).map((it) => it.rows[0].textContent)).toEqual([])
    },
  )
})
