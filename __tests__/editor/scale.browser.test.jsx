import { useState } from 'react'
import { flushSync } from 'react-dom'
import { RevealGroup } from 'reveal-hooks'
import { cdp } from 'vitest/browser'
import { frames, isChromium, mount } from '../support/browser'
import { countWork } from '../support/count-work'
import { editors, field, KINDS, marks, Row } from '../support/editor'
import { $, trigger } from '../support/fixtures'
import { panel } from '../support/plain'

test('the work of removing numbered fields grows with their number', async () => {
  function Lines({ count }) {
    const [names, setNames] = useState(() => Array.from({ length: count * 2 }, (_, index) => `lines[${index}].qty`))
    return (
      <>
        {names.map((name) => (
          <input key={name} name={name} defaultValue={name} />
        ))}
        <button type="button" data-testid="remove" onClick={() => setNames(names.slice(0, count))} />
      </>
    )
  }
  async function workFor(count) {
    const { unmount } = mount(
      <Row panel={panel}>
        <Lines count={count} />
      </Row>,
    )
    await frames(2)
    const work = await countWork(() => {
      $('remove').click()
      return frames(3)
    })
    expect([marks(), editors.a.changedKeys.length]).toEqual(['dirty', count])
    unmount()
    return work
  }
  expect(await workFor(2000)).toBeLessThan(12 * (await workFor(200)))
})

test.runIf(isChromium).each(KINDS)(
  'with %s, rows that were typed in and discarded leave no editor behind',
  async (_, kind) => {
    const list = (value) => (
      <RevealGroup>
        <Row key={value} {...kind()} panel={{ value, animate: false }} />
      </RevealGroup>
    )
    const { render } = mount(list(0))
    const made = []
    for (let value = 1; value <= 100; value++) {
      render(list(value))
      flushSync(() => trigger().click())
      await frames(0)
      field().focus()
      document.execCommand('insertText', false, '!')
      await frames(0)
      expect(marks()).toBe('dirty')
      // An editor's actions live exactly as long as it does.
      made.push(new WeakRef(editors.a.discard))
      editors.a.discard()
      await frames(0)
    }
    await frames(3)
    for (let i = 0; i < 2; i++) await cdp().send('HeapProfiler.collectGarbage')
    expect(made.filter((it) => it.deref()).length).toBeLessThan(5)
  },
)
