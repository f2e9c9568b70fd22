import type { Stages } from '../dom/stages'
import type { Job } from '../store/queue'

/** Shows the content in one state or the other, behind React's back and never for a painted frame. */
export function setDataState(element: HTMLElement, isOpen: boolean) {
  const state = isOpen ? 'open' : 'closed'
  if (element.getAttribute('data-state') !== state) element.setAttribute('data-state', state)
}

export function setSize({ style }: HTMLElement, height?: number, width?: number) {
  if (height === undefined && style.getPropertyValue('--reveal-content-height') === 'auto') return
  style.setProperty('--reveal-content-height', height === undefined ? 'auto' : `${height}px`)
  style.setProperty('--reveal-content-width', width === undefined ? 'auto' : `${width}px`)
}

/** Asking also brings the style up to date, which gives a transition something to start from. */
function hasCssAnimation(element: Element) {
  const { transitionDuration, animationDuration } = getComputedStyle(element)
  return /[1-9]/.test(transitionDuration + animationDuration)
}

/** Sets the size variables and starts any CSS transition. What it returns keeps the variables up with growing content. */
export function* prepareContent(element: HTMLElement, isOpen: boolean, isCss: boolean): Stages<Job | undefined> {
  function* isAnimatedAs(state: boolean): Stages<boolean> {
    setDataState(element, state)
    yield 'read'
    const isAnimated = hasCssAnimation(element)
    yield 'write'
    return isAnimated
  }
  // Measuring costs a layout, so first see whether either state has anything that animates.
  if (isCss && !(yield* isAnimatedAs(!isOpen)) && !(yield* isAnimatedAs(isOpen))) return

  const { style } = element
  const { cssText } = style
  style.cssText += ';transition:none!important;animation:none!important'
  setDataState(element, true)
  yield 'read'
  let { offsetHeight, offsetWidth, scrollHeight } = element
  yield 'write'
  setSize(element, offsetHeight, offsetWidth)
  if (isCss) yield* isAnimatedAs(!isOpen)
  style.cssText = cssText
  setSize(element, offsetHeight, offsetWidth)
  setDataState(element, isOpen)

  return () => {
    const growth = element.scrollHeight - scrollHeight
    // Firefox rounds a clipped box's scroll height differently, by up to a pixel.
    if (growth < 2) return
    scrollHeight += growth
    offsetHeight += growth
    setSize(element, offsetHeight, offsetWidth)
  }
}

/** A scroll-driven animation ends at a percentage, which is not a finite number either. */
export const canEnd = ({ effect }: Animation) => Number.isFinite(effect?.getComputedTiming().endTime)

export function skipToEnd(animation: Animation) {
  // A crowd may be holding it, and one that stands still cannot finish.
  animation.playbackRate ||= 1
  animation.finish()
}

export const runningAnimations = (element: Element) =>
  (element.getAnimations?.() ?? []).filter((animation) => animation.playState === 'running' && canEnd(animation))

/** Resolves when the element's own animations have ended. Returns nothing if it has none. */
export function followCss(element: Element): Promise<unknown> | undefined {
  const running = runningAnimations(element)
  if (!running.length) return
  // A transition that gets a new target is cancelled and replaced, so look again afterwards.
  return Promise.allSettled(running.map(({ finished }) => finished)).then(() => followCss(element))
}
