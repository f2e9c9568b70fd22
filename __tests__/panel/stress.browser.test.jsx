import fc from 'fast-check'
import { Suspense, useState } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import {
  delegateTriggers,
  findable,
  keepInPlace,
  RevealGroup,
  RevealPanel,
  RevealTrigger,
  revealElement,
  slide,
  useRevealStore,
} from 'reveal-hooks'
import { cdp } from 'vitest/browser'
import { css, frames, isChromium, isSettled, mount, showDialog, sleep, until } from '../support/browser'
import { countLayoutsPaused } from '../support/count-layouts'
import { $, api, Block, closer, content, Group, Item, openNames, trigger } from '../support/fixtures'
import { lengthOf } from '../support/length'

const STEPS = Number(import.meta.env.VITE_WALK_STEPS ?? lengthOf(200, 1000))
const CYCLES = lengthOf(600, 10_000)
const SEED = Number(import.meta.env.VITE_WALK_SEED ?? 1)

const SINGLE = ['a', 'b', 'c', 'd']
const NAMES = [...SINGLE, 'e', 'f', 'g', 'h']
const quick = slide({ durationMs: 25 })

/** Suspends for a moment each time that its panel opens. */
function Late({ name }) {
  useRevealStore(api[name].store)
  const { signal } = api[name]
  if (!arrivals.has(signal))
    arrivals.set(
      signal,
      sleep(8).then(() => arrivals.set(signal, undefined)),
    )
  if (arrivals.get(signal)) throw arrivals.get(signal)
  return <input />
}
const arrivals = new WeakMap()

let lastModal = Promise.resolve()

/** A guard that shows a modal, and answers once that has gone or just before. As in an app, they take turns. */
const askInModal = (isAllowed, answersFirst) =>
  new Promise((answer) => {
    lastModal = lastModal.then(async () => {
      const dialog = showDialog()
      await sleep(4)
      if (answersFirst) answer(isAllowed)
      await sleep(4)
      dialog.dismiss()
      answer(isAllowed)
    })
  })

function World({ guard, absent }) {
  const [value, setValue] = useState([])
  const [open, setOpen] = useState(false)
  const present = (keys) => keys.filter((key) => !absent.includes(key))
  const each = { plugins: [keepInPlace(), delegateTriggers()], closeOnEscape: true }
  const inner = (
    <Group
      multiple
      keys={present(['e', 'f'])}
      {...{ value, each }}
      onValueChange={setValue}
      items={{
        e: { animate: quick, onBeforeChange: guard },
        f: { deferContent: true, children: <Item name="g" animate={quick} /> },
      }}
    />
  )
  const items = {
    a: { animate: quick, children: inner },
    b: { contentProps: { className: 'css' }, onBeforeChange: guard, children: <Block height={900} /> },
    c: {
      animate: false,
      keepMounted: true,
      children: <Item name="h" {...{ open }} onOpenChange={setOpen} animate={quick} />,
    },
    d: {
      animate: quick,
      plugins: [findable()],
      focusOnOpen: true,
      children: (
        <Suspense>
          <Late name="d" />
        </Suspense>
      ),
    },
  }
  return (
    <Item name="top" open>
      <Group keys={present(SINGLE)} {...{ each, items }} />
    </Item>
  )
}

function expectConsistent() {
  for (const name of NAMES.filter((it) => trigger(it))) {
    const { isOpen, phase, isPending } = api[name].store.getState()
    const region = content(name)
    expect([name, trigger(name).ariaExpanded, phase, isPending]).toEqual([
      name,
      `${isOpen}`,
      isOpen ? 'open' : 'closed',
      false,
    ])
    expect([trigger(name).getAttribute('aria-controls'), !!region && !region.hidden]).toEqual([
      region?.id ?? null,
      isOpen,
    ])
    if (!region) continue
    expect([region.inert, region.getAnimations(), region.dataset.state]).toEqual([false, [], phase])
    expect(region.style.cssText.replace(/--reveal-content-\w+: auto;|display: none.*?;/g, '').trim()).toBe(
      region.hidden === 'until-found' ? 'display: block !important;' : '',
    )
  }
  expect(document.activeElement.checkVisibility() && document.activeElement !== document.body).toBe(true)
  expect(document.documentElement.style.overflowAnchor || '').toBe('')
}

test('a seeded random walk leaves every panel consistent and obedient, and never drops focus', {
  timeout: STEPS * 200,
}, async () => {
  css(
    '.css { height: var(--reveal-content-height); overflow: hidden; transition: height 25ms } .css[data-state=closed] { height: 0 }',
  )
  const dice = fc.sample(fc.noBias(fc.nat(9999)), { seed: SEED, numRuns: STEPS * 6 })
  const pick = (list) => list[(dice.pop() ?? 0) % list.length]
  // A find may leave a guarded item open beside the match, which is the one exception to single-open.
  let isExcepted = false
  const answers = [
    () => true,
    () => true,
    () => false,
    () => sleep(4),
    () => sleep(4).then(() => false),
    () => askInModal(pick([true, false]), pick([true, false])),
  ]
  let isLenient = false
  const guard = () => pick(isLenient ? [answers[0], answers[3]] : answers)()
  let absent = []
  const { render } = mount(<World {...{ guard, absent }} />)
  const use = (element, action) => {
    element?.focus()
    if (element && document.activeElement === element) action(element)
  }
  const moves = [
    (name) => use(trigger(name), (it) => it.click()),
    (name) => use(trigger(name), (it) => it.click()),
    (name) => use(closer(name), (it) => it.click()),
    (name) =>
      use(closer(name), (it) => it.dispatchEvent(new KeyboardEvent('keydown', { key: 'Escape', bubbles: true }))),
    (name) => trigger(name) && api[name].toggle(),
    (name) => trigger(name) && api[name].close({ propagate: true }),
    (name) => {
      isExcepted = true
      revealElement(closer(name))
    },
    (name) => {
      absent = absent.length ? [] : [name]
      render(<World {...{ guard, absent }} />)
    },
  ]
  async function rest() {
    await until(() => isSettled() && !document.querySelector('[aria-busy],dialog'))
    await frames(3)
    // Focus returns from a dialog in a timer, which a busy browser may put off for several frames.
    await sleep(0)
    await until(isSettled)
  }
  /** Whatever has gone before, a click that no guard refuses has to do what it says. */
  async function expectObedient() {
    const shown = NAMES.filter((it) => trigger(it)?.checkVisibility() && !trigger(it).closest('[hidden]'))
    const wantedOf = (it) => `${trigger(it).ariaExpanded === 'false'}`
    const name = shown.find((it) => !obeyed.has(`${it} ${wantedOf(it)}`)) ?? pick(shown)
    const wanted = wantedOf(name)
    isLenient = true
    trigger(name).focus()
    trigger(name).click()
    await until(() => trigger(name).ariaExpanded === wanted)
    isLenient = false
    obeyed.add(`${name} ${wanted}`)
    await rest()
  }
  const obeyed = new Set()
  trigger('a').focus()
  for (let step = 1; step <= STEPS; step++) {
    pick(moves)(pick(NAMES))
    await pick([() => {}, () => {}, () => sleep(0), () => frames(1)])()
    if (step % 10) continue
    await rest()
    expectConsistent()
    const open = SINGLE.filter((name) => trigger(name)?.ariaExpanded === 'true')
    expect(open.filter((name) => !(isExcepted && 'ab'.includes(name))).length).toBeLessThanOrEqual(1)
    if (open.length < 2 && !absent.length) isExcepted = false
    await expectObedient()
  }
  expect([...obeyed]).toEqual(expect.arrayContaining(SINGLE.flatMap((name) => [`${name} true`, `${name} false`])))
})

test.runIf(isChromium)(
  'many cycles of mount, open and unmount leave no listener, observer, timer or node',
  { timeout: 600_000 },
  async () => {
    const live = new Set()
    const watched = new Map()
    const track = ({ prototype }, name, note) => {
      const original = prototype[name]
      prototype[name] = function (...args) {
        note(watched.get(this) ?? watched.set(this, new Set()).get(this), args[0])
        if (!watched.get(this).size) watched.delete(this)
        return original.apply(this, args)
      }
      onTestFinished(() => Object.assign(prototype, { [name]: original }))
    }
    for (const Observer of [ResizeObserver, MutationObserver]) {
      track(Observer, 'observe', (targets, target) => targets.add(target))
      track(Observer, 'disconnect', (targets) => targets.clear())
    }
    track(ResizeObserver, 'unobserve', (targets, target) => targets.delete(target))
    const [set, clear] = [setInterval, clearInterval]
    vi.stubGlobal('setInterval', (...args) => {
      const id = set(...args)
      live.add(id)
      return id
    })
    vi.stubGlobal('clearInterval', (id) => live.delete(id) && clear(id))

    const container = document.body.appendChild(document.createElement('div'))
    const root = createRoot(container)
    const panels = [...Array(20).keys()].map((i) => (
      <RevealPanel
        key={i}
        findable
        scrollOnOpen
        restoreScrollOnClose
        magicMotion={i % 2 === 0}
        peek={i % 5 ? undefined : 5}
        onBeforeChange={() => true}
        content={<Block height={50} />}
      >
        <RevealTrigger>Open</RevealTrigger>
        <i data-trigger-collapse>Open</i>
      </RevealPanel>
    ))
    async function cycle(rounds) {
      for (let i = 0; i < rounds; i++) {
        flushSync(() => root.render(<RevealGroup multiple>{panels}</RevealGroup>))
        flushSync(() => container.querySelectorAll('button').forEach((it) => void it.click()))
        expect(container.querySelectorAll('button[aria-expanded=true]').length).toBe(panels.length)
        if (i % 25 === 0) await frames(1)
        if (i % 2) {
          flushSync(() => container.querySelectorAll('button').forEach((it) => void it.click()))
          expect(container.querySelectorAll('button[aria-expanded=false]').length).toBe(panels.length)
        }
        flushSync(() => root.render(null))
      }
      // React keeps the tree before the last one, so render once more.
      flushSync(() => root.render(<br />))
      await frames(3)
      for (let i = 0; i < 2; i++) await cdp().send('HeapProfiler.collectGarbage')
      return cdp().send('Memory.getDOMCounters')
    }
    const before = await cycle(2)
    const after = await cycle(CYCLES / panels.length)
    expect([live.size, watched.size]).toEqual([0, 0])
    expect(after.nodes).toBeLessThanOrEqual(before.nodes)
    expect(after.jsEventListeners).toBeLessThanOrEqual(before.jsEventListeners)
    const requestFrame = vi.spyOn(window, 'requestAnimationFrame')
    await sleep(100)
    expect(requestFrame).not.toHaveBeenCalled()
    root.unmount()
    container.remove()
  },
)

test('mounting reads no layout or style, and a closed panel holds no scroll listener or frame loop', async () => {
  const reads = [
    vi.spyOn(window, 'getComputedStyle'),
    ...['getBoundingClientRect', 'checkVisibility', 'getAnimations'].map((it) => vi.spyOn(Element.prototype, it)),
    ...['scrollTop', 'scrollHeight', 'clientHeight'].map((it) => vi.spyOn(Element.prototype, it, 'get')),
    ...['offsetHeight', 'offsetWidth', 'offsetTop'].map((it) => vi.spyOn(HTMLElement.prototype, it, 'get')),
  ]
  mount(
    <>
      <Group defaultValue={['a']} each={{ animate: slide() }} />
      <RevealPanel findable scrollOnOpen restoreScrollOnClose scrollDurationMs={50} content="Body">
        <RevealTrigger data-testid="panel">Open</RevealTrigger>
      </RevealPanel>
    </>,
  )
  await frames(2)
  expect(reads.filter((it) => it.mock.calls.length)).toEqual([])

  const [added, removed] = ['addEventListener', 'removeEventListener'].map((it) => vi.spyOn(EventTarget.prototype, it))
  for (let i = 0; i < 2; i++) {
    $('panel').click()
    await sleep(600)
  }
  const callsOf = (spy) => spy.mock.calls.filter(([type]) => /scroll|wheel/.test(type))
  const unaborted = callsOf(added).filter(([, , options]) => !options?.signal?.aborted)
  expect(callsOf(added).length).toBeGreaterThan(0)
  expect(callsOf(removed).length).toBeGreaterThanOrEqual(unaborted.length)
  const requestFrame = vi.spyOn(window, 'requestAnimationFrame')
  await sleep(100)
  expect(requestFrame).not.toHaveBeenCalled()
})

test.runIf(isChromium)('openAll() on 300 panels costs as few layouts as on 3', async () => {
  const counts = []
  for (const length of [3, 300]) {
    const keys = Array.from({ length }, (_, i) => `k${i}`)
    const { unmount } = mount(<Group multiple keys={keys} each={{ animate: slide({ durationMs: 60_000 }) }} />)
    await frames(2)
    counts.push(await countLayoutsPaused(() => api.group.openAll().then(() => frames(2))))
    expect(openNames()).toHaveLength(length)
    unmount()
  }
  expect(counts[1]).toBeLessThanOrEqual(counts[0] + 6)
})
