import { afterCommit, afterPaint } from '../dom/after-commit'
import { activeElement, type FocusTarget, fieldsIn, focusContent, focusFirst, putCaretAtEnd } from '../dom/focusable'
import { otherDialog } from '../dom/pursue-focus'
import { chain, isRendered, isWithin } from '../dom/tree'
import type { RevealReason } from '../store/api'
import type { Cause } from '../store/model'
import { anchorOf, containerOf, mountAround, mountOfElement, parentOf } from './ancestry'
import {
  bringIntoSight,
  focusNearby,
  homeOf,
  isAdrift,
  restoresFocus,
  setMove,
  startMove,
  triggersOf,
} from './focus-move'
import type { Mount } from './mount'

/** The close buttons that have been pressed, wherever they sit. */
export const mountOfCloser = /* @__PURE__ */ new WeakMap<Element, Mount>()

/** A group in which nothing would take focus just now. Its other items need not each search it again. */
let outOfReach: Mount['group']

const isOutOfReach = ({ group }: Mount) => group && group === outOfReach

function noteOutOfReach({ group }: Mount) {
  outOfReach = group
  afterCommit(() => {
    outOfReach = undefined
  })
}

/** A dialog only borrows focus from the content. A guard's may have gone already. */
function hasLentFocus(mount: Mount, wasGuarded?: boolean) {
  const anchor = anchorOf(mount)
  return mount.lastFocused && (wasGuarded || otherDialog(activeElement(anchor), anchor))
}

export function returnFocus(mount: Mount, reason: RevealReason, wasGuarded?: boolean) {
  const anchor = anchorOf(mount)
  const hadFocus = isWithin(mount.content, activeElement(anchor)) || hasLentFocus(mount, wasGuarded)
  // The user was busy with another panel, whose trigger Safari does not focus.
  const isBystander = reason === 'sibling' || reason === 'parent'
  const outerOf = reason === 'child' ? parentOf : containerOf
  let placed: FocusTarget

  function isOurs(isAfterDialog: boolean) {
    const node = anchorOf(mount) ?? anchor
    const active = activeElement(node) as Element
    const holder = mountAround(active)
    if (active === placed) return true
    // Focus that has been placed, and is adrift again, was let go by the user.
    if (isAdrift(node)) return (isAfterDialog || !placed?.isConnected) && (hadFocus || !isBystander)
    return (
      active === mount.lastTrigger ||
      isWithin(mount.content, active) ||
      (reason === 'close' && mountOfCloser.get(active) === mount) ||
      chain(holder && outerOf(holder), outerOf).includes(mount)
    )
  }

  function attempt(isAfterDialog: boolean) {
    if (!isOurs(isAfterDialog)) return true
    const home = focusFirst(homeOf(mount))
    // A list that is out of sight has no claim on focus, now or when it is shown.
    if (!home && !hadFocus && anchor && (isOutOfReach(mount) || !isRendered(anchorOf(mount) ?? anchor))) return true
    placed = home ?? focusFirst([placed]) ?? focusNearby(mount)
    if (!placed) noteOutOfReach(mount)
    // A trigger that is disabled or away for now may come back, so the move is unfinished until it does.
    return home
  }

  // The panel may have been tall enough to leave a keyboard user's focus out of sight.
  const onRest = () => hadFocus && !isBystander && placed?.matches(':focus-visible') && bringIntoSight(mount, placed)
  startMove(mount, attempt, wasGuarded, onRest)
}

function enterContent(mount: Mount, wasGuarded?: boolean) {
  // Deferred content may take long enough for the user to go elsewhere.
  let placed: FocusTarget = mount.view?.isDeferring ? activeElement(anchorOf(mount)) : undefined
  function attempt(isAfterDialog: boolean) {
    const { content, options } = mount
    const { focusOnOpen } = options
    const active = activeElement(anchorOf(mount))
    if (placed && active !== placed && (isAfterDialog ? isWithin(content, active) : !isAdrift(content))) return true
    const wanted = focusFirst(focusOnOpen === true ? fieldsIn(content) : [focusOnOpen ? focusOnOpen.current : null])
    putCaretAtEnd(wanted)
    // The field may yet arrive, from Suspense or a request, so anything else is only for the meantime.
    const before = placed
    placed = wanted ?? focusContent(content, isWithin(content, before) ? before : null) ?? active
    if (placed !== before && !mount.controller) showPlaced()
    return wanted
  }
  // A frame later, or `keepInPlace` would scroll straight back.
  const showPlaced = () => afterPaint(() => placed !== mount.content && bringIntoSight(mount, placed))
  startMove(mount, attempt, wasGuarded, showPlaced)
}

/** After a dialog the user belongs at the trigger: if they pressed it, even when the row that closed has taken focus. */
function returnToTrigger(mount: Mount, wasPressed: boolean) {
  const anchor = anchorOf(mount)
  const holder = mountOfElement.get(activeElement(anchor) as Element)
  if (isAdrift(anchor) || (wasPressed && holder?.transition?.reason === 'sibling')) focusFirst(triggersOf(mount))
  return true
}

/** Decides, as an opening or a closing starts, where focus has to go. */
export function planFocus(mount: Mount, { open, reason, isInstant }: Cause, wasGuarded?: boolean) {
  setMove(mount)
  if (!open) {
    if (restoresFocus(mount)) returnFocus(mount, reason, wasGuarded)
  } else if (mount.options.focusOnOpen && !isInstant) enterContent(mount, wasGuarded)
  else if ((wasGuarded && reason === 'trigger') || hasLentFocus(mount, wasGuarded)) {
    startMove(mount, () => returnToTrigger(mount, reason === 'trigger'), true)
  }
}
