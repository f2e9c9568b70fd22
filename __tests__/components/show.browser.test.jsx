import { Hide, Show, useBreakpoint } from 'reveal-hooks'
import { page } from 'vitest/browser'
import { mount, until } from '../support/browser'

afterEach(() => page.viewport(900, 600))

test('Hide is the inverse of Show, a range has both ends, and each query has one listener', async () => {
  const [added, removed] = ['addEventListener', 'removeEventListener'].map((it) =>
    vi.spyOn(MediaQueryList.prototype, it),
  )
  const Pixels = () => `${useBreakpoint({ above: 700 })}`
  const { container, unmount } = mount(
    <>
      <Show above="sm" below="md">
        range{' '}
      </Show>
      <Hide above="sm" below="md">
        outside{' '}
      </Hide>
      <Show above="md">wide </Show>
      <Pixels />
    </>,
  )
  expect(added.mock.calls.length - removed.mock.calls.length).toBe(3)
  for (const [width, text] of [
    [639, 'outside false'],
    [640, 'range false'],
    [767, 'range true'],
    [768, 'outside wide true'],
  ]) {
    await page.viewport(width, 600)
    await until(() => container.textContent === text)
  }
  unmount()
  expect(removed.mock.calls.length).toBe(added.mock.calls.length)
})
