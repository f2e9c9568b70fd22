import { isWithin } from '../dom/tree'
import type { Mount } from '../panel/mount'
import { drives } from './drive'
import { isAnchored, isUnmoved, ROUNDING } from './geometry'
import { eventSourceOf, lastPositions, positionOf } from './scroller'

/** Where a scroller was before a panel moved it. */
export interface Place {
  mount: Mount
  scroller: Element
  /** Unset once the user has scrolled: there is no going back then. */
  top?: number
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
  mount: Mount,
  scroller: Element,
  target: Element,
  top: number,
  isExcused: () => boolean,
): Place {
  const places = placesByScroller.get(scroller) ?? new Set()

  const look = () => ({ ...positionOf(scroller), seenAt: target.getBoundingClientRect().top })
  let last = look()
  const place: Place = {
    mount,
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
      eventSourceOf(scroller).removeEventListener('scroll', place.check)
    },
  }
  placesByScroller.set(scroller, places.add(place))
  eventSourceOf(scroller).addEventListener('scroll', place.check, { passive: true })
  // A closed panel holds no listener.
  if (!mount.store.state.isOpen) place.release()
  return place
}

/** Passes the way back on to a panel that has moved the scroller since, if one is still open. */
export function handOver(place: Place) {
  const places = [...(placesByScroller.get(place.scroller) ?? [])]
  const heir = places
    .slice(places.indexOf(place) + 1)
    .find(({ mount }) => mount.store.state.isOpen && !isWithin(place.mount.content, mount.content))
  if (heir) heir.top = place.top ?? heir.top
  return !!heir
}
