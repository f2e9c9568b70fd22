import { isWithin } from '../dom/tree'
import type { Panel } from '../panel/model'
import { abort } from '../store/abort'
import { drives } from './drive'
import { isAnchored, isUnmoved, ROUNDING } from './geometry'
import { eventSourceOf, lastPositions, positionOf, viewportOf } from './scroller'

/** Where a scroller was before a panel moved it. */
export interface Place {
  panel: Panel
  scroller: Element
  /** Unset once the user has scrolled: there is no going back then. */
  top?: number
  /** Where the target was on screen then. */
  seenAt?: number
  /** A panel has closed since, and taken its own way back with it, so `top` no longer shows the same. */
  isShifted?: boolean
  /** Whether the scroller is on its way back here. */
  isRestoring?: boolean
  isReleased?: boolean
  /** Looks at once for scrolling whose event has not come yet. */
  check(): void
  forget(): void
  release(): void
}

const placesByScroller = /* @__PURE__ */ new WeakMap<Element, Set<Place>>()

/** Where the scroller is or, if it is on its way back somewhere, where it is going. */
export const restingTop = (scroller: Element) =>
  [...(placesByScroller.get(scroller) ?? [])].find((it) => it.isRestoring)?.top ?? scroller.scrollTop

/** Remembers `top` until it is released, or the user scrolls. */
export function keepPlace(
  panel: Panel,
  scroller: Element,
  target: Element,
  top: number,
  isExcused: () => boolean,
): Place {
  const places = placesByScroller.get(scroller) ?? new Set()

  const look = () => ({ ...positionOf(scroller), seenAt: target.getBoundingClientRect().top })
  let last = look()
  const listening = new AbortController()
  const place: Place = {
    panel,
    scroller,
    top,
    check() {
      const now = look()
      const ours = lastPositions.get(scroller)
      const isExplained =
        drives.has(scroller) ||
        isExcused() ||
        Math.abs(now.top - (ours?.top ?? Number.NaN)) <= ROUNDING ||
        Math.abs(now.seenAt - last.seenAt) <= ROUNDING ||
        isUnmoved(last, now) ||
        isAnchored(last, now)
      if (!isExplained) place.forget()
      last = now
    },
    forget() {
      place.top = undefined
    },
    release() {
      place.isReleased = true
      places.delete(place)
      abort(listening)
    },
  }
  placesByScroller.set(scroller, places.add(place))
  eventSourceOf(scroller).addEventListener('scroll', place.check, { passive: true, signal: listening.signal })
  // A closed panel holds no listener.
  if (!panel.store.state.isOpen) place.release()
  return place
}

/** Passes the way back on to a panel that has moved the scroller since, if one is still open. */
export function handOver(place: Place) {
  const places = [...(placesByScroller.get(place.scroller) ?? [])]
  const heir = places
    .slice(places.indexOf(place) + 1)
    .find(({ panel }) => panel.store.state.isOpen && !isWithin(place.panel.content, panel.content))
  if (!heir) return false
  heir.isShifted = place.top === undefined || place.isShifted
  if (!heir.isShifted) heir.top = place.top
  return true
}

/** The scroll position to go back to: `top` or, if that has shifted, whatever puts the target where it was seen. */
export function wayBack({ scroller, seenAt, isShifted }: Place, top: number, target: Element | null | undefined) {
  if (!isShifted || seenAt === undefined || !target?.isConnected) return top
  return scroller.scrollTop + (target.getBoundingClientRect().top - seenAt) / viewportOf(scroller).scale
}
