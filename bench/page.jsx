// Runs in the browser. `mount`, `toggle` and `openAll` return milliseconds of blocking time.
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { rowsOf } from './rows'

const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))

const nextTask = () =>
  new Promise((resolve) => {
    const channel = new MessageChannel()
    channel.port1.onmessage = resolve
    channel.port2.postMessage(0)
  })

/** From `action` until the DOM shows its result, with the microtasks that follow it counted in. */
async function time(action, isShown) {
  await frame()
  await frame()
  const start = performance.now()
  action()
  for (let i = 0; i < 20; i++) await null
  while (!isShown()) {
    if (performance.now() - start > 120_000) throw new Error('The result never showed.')
    await nextTask()
  }
  return performance.now() - start
}

const FRAME_MS = 1000 / 60

/**
 * Follows the next event of `type`: the time until the first frame that `isShown` has been painted, and the frames
 * missed from the event until nothing `isMoving`.
 */
async function watch(type, isShown, isMoving) {
  let start
  addEventListener(
    type,
    ({ timeStamp }) => {
      start = timeStamp
    },
    { capture: true, once: true },
  )
  let last = await new Promise(requestAnimationFrame)
  let dropped = 0
  let paint
  let hasMoved = false
  for (let stillFrames = 0; !paint || (isMoving && stillFrames < 4); ) {
    const now = await new Promise(requestAnimationFrame)
    if (start) dropped += Math.max(0, Math.round((now - last) / FRAME_MS) - 1)
    last = now
    if (now - start > 20_000) throw new Error('The result never showed.')
    if (!start || !isShown()) continue
    const isStill = !isMoving?.()
    hasMoved ||= !isStill
    stillFrames = isStill ? stillFrames + 1 : 0
    if (!paint) paint = (await nextTask().then(() => performance.now())) - start
  }
  return { paint, dropped, hasMoved }
}

export function install(List, baseProps, animatedProps) {
  const container = document.body.appendChild(document.createElement('div'))
  const controls = {}
  let root
  let buttons
  let turn = 0
  let watching
  const isOpen = (button) => button.getAttribute('aria-expanded') === 'true'
  const hasText = (button) => button.closest('.card').querySelector('p')

  window.bench = {
    async mount(count, { multiple, isAnimated, hasSections } = {}) {
      root?.unmount()
      root = createRoot(container)
      const list = (
        <List
          {...rowsOf(count, hasSections)}
          {...{ multiple, controls }}
          {...baseProps}
          {...(isAnimated && animatedProps)}
        />
      )
      const ms = await time(
        () => flushSync(() => root.render(list)),
        () => container.firstChild,
      )
      buttons = [...container.querySelectorAll('button')]
      await frame()
      return ms
    },

    toggle() {
      const previous = buttons.find(isOpen)
      const button = buttons[(++turn * 7919) % buttons.length]
      // As a real press would, and Zag takes no click from a trigger that it has not seen focused.
      button.focus({ preventScroll: true })
      return time(
        () => button.click(),
        () => isOpen(button) && hasText(button) && !(previous && isOpen(previous)),
      )
    },

    openAll: () =>
      time(
        () => controls.openAll(),
        () => isOpen(buttons.at(-1)) && hasText(buttons.at(-1)),
      ),

    scrollTo: (index) => buttons[index].scrollIntoView(),

    /** The middle of an item's trigger, on screen. */
    pointAt(index) {
      const { left, top, width, height } = buttons[index].getBoundingClientRect()
      return [left + width / 2, top + height / 2]
    },

    watchToggle(index, type) {
      const button = buttons[index]
      if (type === 'keydown') button.focus({ preventScroll: true })
      const wasOpen = isOpen(button)
      watching = watch(
        type,
        () => (wasOpen ? !isOpen(button) : isOpen(button) && hasText(button)),
        () => {
          const moving = button.closest('.card').getAnimations({ subtree: true })
          return moving.some(({ playState }) => playState === 'running')
        },
      )
    },

    /** Opens every card, and returns how many frames were drawn while one in sight moved. */
    async expandAll(index) {
      const card = buttons[index].closest('.card')
      const heights = new Set()
      controls.openAll()
      for (let stillFrames = 0; stillFrames < 4; ) {
        await frame()
        const isMoving = document.getAnimations().some(({ playState }) => playState === 'running')
        const isShown = isOpen(buttons.at(-1)) && hasText(buttons.at(-1))
        stillFrames = isShown && !isMoving ? stillFrames + 1 : 0
        if (isShown && isMoving) heights.add(card.offsetHeight)
      }
      return heights.size
    },

    /** Presses a trigger, and returns when the first frame has been painted. */
    async firstPaint(index) {
      const button = buttons[index]
      button.click()
      do await frame()
      while (!isOpen(button) || !hasText(button))
    },

    watchKey() {
      const field = container.querySelector('input')
      const { value } = field
      watching = watch('keydown', () => field.value !== value)
    },

    watched: () => watching,
  }
}
