// Runs in the browser. Each function returns milliseconds of blocking time, unless it says otherwise.
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'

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

export function install(List, baseProps, animatedProps) {
  const container = document.body.appendChild(document.createElement('div'))
  const controls = {}
  let root
  let buttons
  let turn = 0
  const isOpen = (button) => button.getAttribute('aria-expanded') === 'true'
  const hasText = (button) => button.parentElement.parentElement.querySelector('p')

  window.bench = {
    async mount(count, { multiple, isAnimated } = {}) {
      root?.unmount()
      root = createRoot(container)
      const keys = Array.from({ length: count }, (_, i) => `k${i}`)
      const list = <List {...{ keys, multiple, controls }} {...baseProps} {...(isAnimated && animatedProps)} />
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

    /** Frames missed at 60 Hz in the half second from a click on an item in sight. */
    async droppedFrames() {
      const button = buttons[++turn % 5]
      button.focus({ preventScroll: true })
      await frame()
      const start = await new Promise(requestAnimationFrame)
      setTimeout(() => button.click())
      let last = start
      let dropped = 0
      while (last - start < 500) {
        const now = await new Promise(requestAnimationFrame)
        dropped += Math.max(0, Math.round((now - last) / (1000 / 60)) - 1)
        last = now
      }
      return dropped
    },
  }
}
