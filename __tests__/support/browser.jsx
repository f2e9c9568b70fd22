// Real time and real layout: nothing here goes through `act`.
import { StrictMode } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { afterEach, beforeEach, expect, onTestFinished, vi } from 'vitest'
import { commands, server, userEvent } from 'vitest/browser'

export const isChromium = server.browser === 'chromium'

export function mount(ui, parent = document.body) {
  const container = parent.appendChild(document.createElement('div'))
  const root = createRoot(container)
  const render = (next) => flushSync(() => root.render(<StrictMode>{next}</StrictMode>))
  const unmount = () => {
    root.unmount()
    container.remove()
  }
  onTestFinished(unmount)
  render(ui)
  return { container, render, unmount }
}

export function css(text) {
  const style = document.head.appendChild(document.createElement('style'))
  style.textContent = text
  onTestFinished(() => style.remove())
}

export async function emulateMedia(media) {
  await commands.emulateMedia(media)
  onTestFinished(() =>
    commands.emulateMedia({ media: null, reducedMotion: null, colorScheme: null, forcedColors: null }),
  )
}

afterEach(() => {
  scrollTo({ top: 0, behavior: 'instant' })
  document.activeElement?.blur()
})

// A second click on the same spot is ignored for a moment, also if the first was in the test before.
let clickedAt = Number.NEGATIVE_INFINITY
addEventListener(
  'click',
  ({ isTrusted, detail, timeStamp }) => {
    if (isTrusted && detail) clickedAt = timeStamp
  },
  true,
)
beforeEach(async () => {
  if (performance.now() - clickedAt > 800) return
  const corner = document.body.appendChild(document.createElement('div'))
  corner.dataset.testid = 'corner'
  corner.style = 'position: fixed; left: 0; top: 0; width: 4px; height: 4px'
  await userEvent.hover(corner)
  corner.remove()
  clickedAt = Number.NEGATIVE_INFINITY
})

export const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms))
export const frame = () => new Promise(requestAnimationFrame)
export const nextTask = () =>
  new Promise((resolve) => {
    const channel = new MessageChannel()
    channel.port1.onmessage = () => resolve()
    channel.port2.postMessage(0)
  })
export const frames = async (count) => {
  // React renders a change from outside an event in a task, and a busy browser may run frames ahead of that.
  await nextTask()
  for (let i = 0; i < count; i++) await frame()
}
export const until = (check) => vi.waitUntil(check, { timeout: 8000, interval: 10 })
export const isSettled = () => !document.querySelector('[data-phase=opening],[data-phase=closing]')
export const settled = async () => {
  await frame()
  await until(isSettled)
}
export const topOf = (element) => element.getBoundingClientRect().top
export const heightOf = (element) => element?.getBoundingClientRect().height ?? 0

// A stalled machine can leave no frames to judge. Anywhere else a second try would hide a race.
let hasSampledFrames
beforeEach(({ task }) => {
  hasSampledFrames = false
  task.retry = { condition: () => hasSampledFrames }
})

/** Reads `measure` as the next frame will paint it: after every frame callback, in the last resize observer. */
export const painted = (measure) =>
  new Promise((resolve) => {
    hasSampledFrames = true
    requestAnimationFrame(() => {
      const observer = new ResizeObserver(() => {
        observer.disconnect()
        const value = measure()
        // Not from inside the observer, where a change of size is an error.
        nextTask().then(() => resolve(value))
      })
      observer.observe(document.documentElement)
    })
  })

/** Runs `action`, and returns `measure` for each frame from just before it until `isDone` has held for a few. */
export async function record(measure, action, isDone = isSettled) {
  const samples = [await painted(measure)]
  await action()
  for (let calm = 0; calm < 4; calm = isDone() ? calm + 1 : 0) {
    samples.push(await painted(measure))
    if (samples.length > 1000) throw new Error('It never came to rest.')
  }
  return samples
}

export const steps = (samples) => samples.slice(1).map((value, i) => value - samples[i])
export const spread = (samples) => Math.max(...samples) - Math.min(...samples)

export const drift = (samples) => Math.max(...samples.map((it) => Math.abs(it - samples[0])))

export const expectNear = (actual, expected, tolerance = 1) =>
  expect(Math.abs(actual - expected), `${actual} should be near ${expected}`).toBeLessThanOrEqual(tolerance)

/** Asserts a movement from the first sample to the last that never turns back, with frames on the way. */
export function expectSmooth(samples) {
  const [first, last] = [samples[0], samples.at(-1)]
  const direction = Math.sign(last - first)
  const trace = samples.map(Math.round).join(' ')
  expect(Math.min(...steps(samples).map((step) => step * direction)), trace).toBeGreaterThanOrEqual(-1)
  const between = samples.filter((it) => Math.abs(it - first) > 1 && Math.abs(it - last) > 1)
  expect(new Set(between).size, trace).toBeGreaterThanOrEqual(2)
}

/** A modal that React knows nothing of, as an app's confirmation would be to a panel. */
export function showDialog() {
  const dialog = document.body.appendChild(document.createElement('dialog'))
  dialog.innerHTML = '<button>OK</button>'
  dialog.showModal()
  return { dismiss: () => dialog.close() ?? dialog.remove() }
}
