import { parseDate } from '@internationalized/date'
import { useState } from 'react'
import { createRevealGroupStore, draftStorage, RevealGroup, useRevealField } from 'reveal-hooks'
import { userEvent } from 'vitest/browser'
import { frames, mount, settled, until } from '../support/browser'
import { editors, marks, memoryStorage, Row, warnsOnLeaving } from '../support/editor'
import { $, phase, takeLogs, trigger } from '../support/fixtures'
import { MORE_WIDGETS, mantineSelect } from './mantine-antd'
import { change } from './use-widget'
import {
  AriaDate,
  AriaSelect,
  BaseUiSelect,
  HeadlessSelect,
  MuiSelect,
  optionOf,
  RadixCheckbox,
  RadixSelect,
  RichText,
  Tags,
  WIDGETS,
} from './widgets'

const box = () => $('box')
const press = async (element) => {
  await userEvent.click(element)
  await settled()
  await frames(2)
}

/** Two rows, of which the first has the widget, and hands it back what was saved. */
function List({ render, initial, onSave, group, isAway, panel, ...options }) {
  const [saved, setSaved] = useState(initial)
  const save = (data) => {
    onSave?.(data.get('w'))
    setSaved(data.get('w'))
  }
  return (
    <RevealGroup store={group}>
      {!isAway && (
        <Row onSave={save} panel={{ animate: false, ...panel }} {...options}>
          <div data-testid="box" key={saved}>
            {render(saved)}
          </div>
        </Row>
      )}
      <Row name="b" panel={{ animate: false }} />
    </RevealGroup>
  )
}

describe.each(Object.entries({ ...WIDGETS, ...MORE_WIDGETS }))(
  '%s',
  (_, { render, steps, shown, before, after, saved, sent }) => {
    test('opens clean, becomes dirty, comes back, is put back by Cancel, and saves what it shows', async () => {
      const onSave = vi.fn()
      const { render: update } = mount(<List {...{ render, onSave }} initial={saved} />)
      const seen = () => [shown(box()), marks()]
      await press(trigger())
      expect(seen()).toEqual([before, ''])

      await change(box(), steps)
      expect(seen()).toEqual([after, 'dirty'])
      await press(trigger('b'))
      expect([phase(), marks(), warnsOnLeaving()]).toEqual(['closed', 'dirty', true])
      await press(trigger())
      expect(seen()).toEqual([after, 'dirty'])

      update(<List {...{ render, onSave }} initial={saved} panel={{ keepMounted: true }} />)
      await press($('a-discard'))
      await press(trigger())
      expect(seen()).toEqual([before, ''])

      update(<List {...{ render, onSave }} initial={saved} />)
      await change(box(), steps)
      await press(trigger('b'))
      await press(trigger())
      await press($('a-save'))
      expect([onSave.mock.calls, marks(), box()]).toEqual([[[sent]], '', null])
      await press(trigger())
      expect(seen()).toEqual([after, ''])
    })
  },
)

describe.each([
  ['MUI', (saved) => <MuiSelect name="w" defaultValue={saved} />, WIDGETS['MUI Select']],
  ['Mantine', mantineSelect, MORE_WIDGETS['Mantine Select']],
  ['Base UI', (saved) => <BaseUiSelect name="w" defaultValue={saved} />, WIDGETS['Base UI Select']],
  ['Radix', (saved) => <RadixSelect name="w" defaultValue={saved} />, WIDGETS['Radix Select']],
])("%s's uncontrolled select, when a colleague changes it,", (_, render, { steps, shown }) => {
  const row = (saved, onSave) => (
    <Row onSave={onSave} panel={{ defaultOpen: true, animate: false }}>
      <input name="name" data-testid="a-field" />
      <div data-testid="box">{render(saved)}</div>
    </Row>
  )

  test('follows if I have not touched it, and theirs is sent', async () => {
    const onSave = vi.fn()
    const { render: update } = mount(row('free', onSave))
    await userEvent.type($('a-field'), 'x')
    update(row('team', onSave))
    await frames(3)
    expect([shown(box()), editors.a.changedKeys]).toEqual(['team', ['name']])
    await press($('a-save'))
    expect(onSave.mock.calls.map(([it]) => it.get('w'))).toEqual(['team'])
  })

  test('has a conflict if I have', async () => {
    const { render: update } = mount(row('free'))
    await change(box(), steps)
    update(row('other'))
    await frames(3)
    expect([shown(box()), editors.a.conflicts]).toEqual(['team', ['w']])
  })
})

test('text that is put into Tiptap with no key press, as by dictation, is an edit', async () => {
  const { render, saved } = WIDGETS.Tiptap
  mount(<List render={render} initial={saved} />)
  await press(trigger())
  box().querySelector('[contenteditable]').focus()
  document.execCommand('insertText', false, 'Said ')
  await frames(3)
  await press(trigger('b'))
  expect([marks(), editors.a.draft.get('w')]).toEqual(['dirty', expect.stringContaining('Said')])
})

/** Each calls `useRevealField` once, as a design system would in its own component. */
const BOUND = {
  'Radix Select': function Bound({ saved }) {
    const [value, setValue] = useRevealField('w', saved)
    return <RadixSelect value={value} onValueChange={setValue} />
  },
  'Radix Checkbox': function Bound({ saved }) {
    const [checked, setChecked] = useRevealField('w', !!saved)
    return <RadixCheckbox checked={checked} onCheckedChange={setChecked} />
  },
  'Base UI Select': function Bound({ saved }) {
    const [value, setValue] = useRevealField('w', saved)
    return <BaseUiSelect value={value} onValueChange={setValue} />
  },
  'React Aria Select': function Bound({ saved }) {
    const [value, setValue] = useRevealField('w', saved)
    return <AriaSelect value={value} onChange={setValue} />
  },
  'React Aria DateField': function Bound({ saved }) {
    const [day, setDay] = useRevealField('w', saved)
    return <AriaDate value={parseDate(day)} onChange={(date) => setDay(date.toString())} />
  },
  'MUI Select': function Bound({ saved }) {
    const [value, setValue] = useRevealField('w', saved)
    return <MuiSelect value={value} onChange={({ target }) => setValue(target.value)} />
  },
  'Headless UI Listbox': function Bound({ saved }) {
    const [value, setValue] = useRevealField('w', saved)
    return <HeadlessSelect value={value} onChange={setValue} />
  },
  'react-select': function Bound({ saved }) {
    const [option, setOption] = useRevealField('w', optionOf(saved))
    return <Tags value={option} onChange={setOption} />
  },
  Tiptap: function Bound({ saved }) {
    const [html, setHtml] = useRevealField('w', saved)
    return <RichText html={html} onChange={setHtml} />
  },
}

describe.each(Object.entries(BOUND))('%s, when its row really unmounts,', (name, Bound) => {
  const { steps, shown, before, after, saved, sent } = WIDGETS[name]

  /** Changes the widget, and returns ways to take the row away and bring it back. */
  async function edit(render) {
    const onSave = vi.fn()
    const storage = draftStorage('a', { area: memoryStorage() })
    const page = (group, isAway) => <List {...{ render, onSave, group, storage, isAway }} initial={saved} />
    const group = createRevealGroupStore()
    const { render: update } = mount(page(group))
    await press(trigger())
    await change(box(), steps)
    const first = editors.a
    onTestFinished(first.discard)
    return {
      onSave,
      async scroll() {
        update(page(group, true))
        await frames(2)
        update(page(group))
        await frames(4)
      },
      async reload() {
        window.dispatchEvent(new Event('pagehide'))
        update(null)
        update(page(createRevealGroupStore()))
        onTestFinished(editors.a.discard)
        await press(trigger())
        await frames(2)
      },
    }
  }

  test.each(['scroll', 'reload'])('comes back from a %s with useRevealField', async (leave) => {
    const world = await edit((it) => <Bound saved={it} />)
    expect([marks(), warnsOnLeaving()]).toEqual(['dirty', false])
    await world[leave]()
    expect([shown(box()), marks()]).toEqual([after, 'dirty'])
    await press($('a-save'))
    expect([world.onSave.mock.calls, marks()]).toEqual([[[sent]], ''])
  })

  test.each(['scroll', 'reload'])('says that a %s has lost it without, and saves what it shows', async (leave) => {
    const world = await edit(WIDGETS[name].render)
    expect(warnsOnLeaving()).toBe(true)
    await world[leave]()
    expect([shown(box()), editors.a.error?.code, $('a-error').textContent]).toEqual([
      before,
      'not-restored',
      expect.stringContaining('“w”'),
    ])
    await until(() => takeLogs().includes('useRevealField("w"'))
    await press($('a-save'))
    expect([world.onSave.mock.calls, marks()]).toEqual([[[saved]], ''])
  })
})
