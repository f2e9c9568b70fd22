// Ten times the size costs ten times the work. Each case sets a page up, and returns what is to be counted.
import {
  createRevealGroupStore,
  findable,
  RevealForm,
  RevealGroup,
  RevealPanel,
  slide,
  useReveal,
  useRevealDrafts,
} from 'reveal-hooks'
import { frames, isChromium, mount, settled } from '../support/browser'
import { countLayouts, countLayoutsPaused } from '../support/count-layouts'
import { countWork } from '../support/count-work'
import { $, api, Block, Group, Item, openNames, trigger } from '../support/fixtures'

const keysTo = (length) => Array.from({ length }, (_, i) => `k${i}`)
const instant = { animate: false }
const delegated = (key) => (
  <RevealPanel key={key} content="Text" animate={false}>
    <i data-trigger-collapse data-testid={`${key}-trigger`} />
  </RevealPanel>
)

function Triggers({ keys }) {
  const reveal = useReveal(instant)
  return keys.map((key) => <button key={key} {...reveal.getTriggerProps({ 'data-testid': `${key}-trigger` })} />)
}

function Bare({ group, value }) {
  const reveal = useReveal({ group, value, animate: slide() })
  return (
    <>
      <button {...reveal.getTriggerProps({ 'data-testid': `${value}-trigger` })} />
      {reveal.isMounted && <div {...reveal.getContentProps()}>Text</div>}
    </>
  )
}

const closingAllIn = (style) => (keys, render) => {
  render(
    <div style={style}>
      <Group multiple keys={keys} defaultValue={keys} each={instant} />
    </div>,
  )
  return [() => api.group.closeAll(), 0]
}

const CASES = {
  'delegated triggers in one panel come, toggle and go': (keys, render) => {
    const panel = (shown) => (
      <RevealPanel content="Text" animate={false}>
        {shown.map((key) => (
          <i key={key} data-trigger-collapse data-testid={`${key}-trigger`} />
        ))}
      </RevealPanel>
    )
    const run = async () => {
      render(panel(keys))
      await frames(1)
      trigger('k0').click()
      await frames(1)
      render(panel(['k0']))
    }
    return [run, 1]
  },
  'the triggers of one hook come, toggle and go': (keys, render) => {
    render(<Triggers keys={[]} />)
    const run = async () => {
      render(<Triggers keys={keys} />)
      trigger('k0').click()
      await frames(1)
      render(<Triggers keys={['k0']} />)
    }
    return [run, 1]
  },
  'rows that start open arrive after their group': (keys, render) => {
    render(<Group multiple keys={[]} />)
    return [() => render(<Group multiple keys={keys} each={{ ...instant, defaultOpen: true }} />), keys.length]
  },
  'rows that own their state close together, and open again': (keys, render) => {
    const show = (open) => render(<Group multiple keys={keys} each={{ ...instant, open }} />)
    show(true)
    return [() => [false, true].forEach(show), keys.length]
  },
  'rows that own their state open together in a single-open group': (keys, render) => {
    const show = (open) => render(<Group keys={keys} each={{ ...instant, open }} />)
    show(false)
    return [() => show(true), keys.length]
  },
  'a list that is not displayed closes': closingAllIn({ display: 'none' }),
  'a list that is invisible closes': closingAllIn({ visibility: 'hidden' }),
  'rows whose guards take their time close': (keys, render) => {
    render(<Group multiple keys={keys} defaultValue={keys} each={{ ...instant, onBeforeChange: async () => true }} />)
    return [() => api.group.closeAll(), 0]
  },
  'a group with a list of disabled keys mounts': (keys, render) => [
    () => render(<Group keys={keys} disabled={keys} each={instant} />),
    0,
  ],
  'a form of findable fields is validated': (keys, render) => {
    render(
      <form data-testid="form">
        {keys.map((key) => (
          <Item key={key} name={key} plugins={[findable()]}>
            <input required />
          </Item>
        ))}
      </form>,
    )
    return [() => $('form').checkValidity(), 1]
  },
  'focus goes into a form of radio buttons': (keys, render) => {
    render(
      <Item focusOnOpen>
        {keys.map((key) => (
          <input key={key} type="radio" name={key} />
        ))}
      </Item>,
    )
    return [() => trigger().click(), 1]
  },
  'contents that share one grid slide open': (keys, render) => {
    const group = createRevealGroupStore({ multiple: true })
    render(
      <div style={{ display: 'grid', gap: 8 }}>
        {keys.map((key) => (
          <Bare key={key} group={group} value={key} />
        ))}
      </div>,
    )
    return [() => group.openAll(), keys.length]
  },
  'every draft is discarded': async (keys, render) => {
    const Blocker = () => void Object.assign(api, { drafts: useRevealDrafts() })
    const editors = []
    const form = (
      <RevealForm value="" onSave={() => {}}>
        {(editor) => void editors.push(editor)}
      </RevealForm>
    )
    render([<Blocker key="" />, ...keys.map((key) => <RevealPanel key={key} keepMounted content={form} />)])
    await frames(1)
    for (const editor of [...editors]) editor.setDraft('Typed')
    await frames(1)
    expect(api.drafts.hasDrafts).toBe(true)
    return [() => api.drafts.discardAll(), 0]
  },
}

async function workFor(setUp, size) {
  const { render, unmount } = mount(null)
  const [run, openCount] = await setUp(keysTo(size), render)
  await frames(2)
  const work = await countWork(async () => {
    await run()
    await settled()
  })
  expect(openNames()).toHaveLength(openCount)
  unmount()
  return work
}

test.each(Object.keys(CASES))('%s', async (name) => {
  const [few, many] = [await workFor(CASES[name], 40), await workFor(CASES[name], 400)]
  expect(many / few).toBeLessThan(11.5)
})

test('one more panel costs the same beside any number with delegated triggers', async () => {
  const oneMore = (keys, render) => {
    const others = <div key="others">{keys.map(delegated)}</div>
    const show = (last) => render([others, last])
    show(null)
    return [() => show(delegated('last')), 0]
  }
  expect(await workFor(oneMore, 400)).toBeLessThan(1.2 * (await workFor(oneMore, 40)))
})

test.each([
  ['start open', {}, { defaultOpen: true }],
  ['own their state', {}, { open: true }],
  ['own their state, in a controlled group', { value: [] }, { open: true }],
])('rows that %s and arrive together are one change', async (_, props, each) => {
  const onValueChange = vi.fn()
  const ui = (keys) => <Group multiple {...{ keys, each, onValueChange }} {...props} />
  mount(ui([])).render(ui(['a', 'b', 'c']))
  await settled()
  const details = { previousValue: [], added: ['a', 'b', 'c'], removed: [], reason: 'api' }
  expect([onValueChange.mock.calls, openNames()]).toEqual([[[['a', 'b', 'c'], details]], ['a', 'b', 'c']])
})

test('of the rows that their owner opens together in a single-open group, the first stays', async () => {
  const [onValueChange, asked] = [vi.fn(), []]
  const keys = ['a', 'b', 'c']
  const own = (open, key) => [key, { open, onOpenChange: (next) => asked.push([key, next]) }]
  const ui = (open) => (
    <Group {...{ keys, onValueChange }} items={Object.fromEntries(keys.map((key) => own(open, key)))} />
  )
  mount(ui(false)).render(ui(true))
  await settled()
  expect(asked).toEqual([
    ['b', false],
    ['c', false],
  ])
  expect(onValueChange.mock.calls.map(([value]) => value)).toEqual([['a']])
})

test.runIf(isChromium)('panels that turn round share their layouts with those that start from rest', async () => {
  const counts = []
  for (const size of [20, 200]) {
    const store = createRevealGroupStore({ multiple: true })
    const { unmount } = mount(
      <RevealGroup store={store}>
        {keysTo(size).map((key) => (
          <RevealPanel key={key} value={key} animate={slide({ durationMs: 60_000 })} content={<Block height={20} />} />
        ))}
      </RevealGroup>,
    )
    const openHalf = (half) => store.setValue(keysTo(size).filter((_, i) => i % 2 === half)).then(() => frames(2))
    await openHalf(0)
    counts.push(await countLayoutsPaused(() => openHalf(1)))
    expect(document.querySelectorAll('[data-part=content][data-phase=opening]')).toHaveLength(size / 2)
    unmount()
  }
  expect(counts[0]).toBeGreaterThan(0)
  expect(counts[1]).toBeLessThan(counts[0] + 20)
})

describe.runIf(isChromium).each([
  ['scroll', { scrollOnOpen: true, restoreScrollOnClose: true }],
  ['peek', { peek: '2lh' }],
])('panels that %s', (_, props) => {
  test('mount, open and close together in a fixed number of layouts', async () => {
    const counts = []
    for (const size of [20, 200]) {
      const run = async () => {
        const store = createRevealGroupStore({ multiple: true })
        const { unmount } = mount(
          <RevealGroup store={store}>
            {keysTo(size).map((key) => (
              <RevealPanel key={key} {...props} animate={false} scrollDurationMs={0} content={<Block height={20} />} />
            ))}
          </RevealGroup>,
        )
        for (const action of [store.openAll, store.closeAll]) await action().then(() => frames(3))
        unmount()
      }
      counts.push(await countLayouts(run))
    }
    expect(counts[1]).toBeLessThan(counts[0] + 20)
  })
})
