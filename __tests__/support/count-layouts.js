// Chromium only: no other engine tells how often it has laid a page out.
import { onTestFinished } from 'vitest'
import { cdp } from 'vitest/browser'
import { frames } from './browser'

export async function countLayouts(action) {
  await cdp().send('Performance.enable')
  const soFar = async () =>
    (await cdp().send('Performance.getMetrics')).metrics.find((it) => it.name === 'LayoutCount').value
  const before = await soFar()
  await action()
  return (await soFar()) - before
}

/** Counts with the animations' clock stopped. Each frame would else add a layout, for as long as the machine took. */
export async function countLayoutsPaused(action) {
  const playAt = (playbackRate) => cdp().send('Animation.setPlaybackRate', { playbackRate })
  onTestFinished(() => playAt(1))
  await playAt(0)
  await frames(2)
  const count = await countLayouts(action)
  await playAt(1)
  return count
}
