import type { Stages } from '../dom/stages'
import { inStages } from '../dom/stages'
import { type Job, report } from '../store/queue'
import { followCss, prepareContent, runningAnimations, setDataState } from './css'
import { canAnimate, type RevealDriver, type RevealDriverContext } from './driver'

/** Nothing announces a hidden ancestor, a paused animation or new content, so they are polled. */
const POLL_MS = 40

/** Animates `element` with `driver`, or else by its CSS, and calls `onEnd` once that is over or cannot go on. */
export function animateElement(
  element: HTMLElement,
  context: RevealDriverContext,
  driver: RevealDriver | false,
  fromRest: boolean,
  onEnd: Job,
) {
  const { phase, signal } = context
  const isOpening = phase === 'opening'
  let poll: ReturnType<typeof setInterval> | undefined

  const end = () => {
    clearInterval(poll)
    onEnd()
  }
  const fail = (error: unknown) => {
    // A driver that is told to stop may well answer by rejecting.
    if (!signal.aborted) report(error)
    end()
  }

  function* run(): Stages {
    if (!canAnimate(element)) {
      setDataState(element, isOpening)
      return end()
    }
    let followGrowth: Job | undefined
    // Content that turns round has been measured already.
    if (fromRest) {
      yield 'write'
      followGrowth = yield* prepareContent(element, isOpening, !driver)
    }
    yield 'regroup'
    try {
      const done = driver ? driver(element, context) : followCss(element)
      if (!done?.then) return end()
      done.then(end, fail)
    } catch (error) {
      return fail(error)
    }
    poll = setInterval(() => {
      if (!canAnimate(element) || !(driver || runningAnimations(element).length)) end()
      else if (isOpening && followGrowth) followGrowth()
    }, POLL_MS)
  }

  // Any layout before it has been measured would find it collapsed, and the page would lose its place.
  if (fromRest && !driver) setDataState(element, true)
  signal.addEventListener('abort', end)
  inStages(run(), signal)
}
