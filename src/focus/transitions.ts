// Where focus goes as a panel opens or closes.

import { afterCommit, afterPaint } from '../dom/after-commit'
import { activeElement, type FocusTarget, fieldsIn, focusContent, focusFirst, focusForTyping } from '../dom/focusable'
import type { FocusAttempt } from '../dom/pursue-focus'
import { otherDialog } from '../dom/pursue-focus'
import { chain, isRendered, isWithin } from '../dom/tree'
import { anchorOf, containerOf, panelAround, panelOfElement, parentOf, triggersOf } from '../panel/ancestry'
import type { Panel } from '../panel/model'
import { panelOfCloser } from '../panel/triggers'
import type { RevealReason } from '../store/api'
import type { Cause } from '../store/model'
import { hasHadFocus, isInContent } from './memory'
import { bringIntoSight, focusNearby, homeOf, isAdrift, restoresFocus, setMove, startMove } from './move'

/** A group in which nothing would take focus just now. Its other items need not each search it again. */
let outOfReach: Panel['group']

const isOutOfReach = ({ group }: Panel) => group && group === outOfReach

function noteOutOfReach({ group }: Panel) {
  outOfReach = group
  afterCommit(() => {
    outOfReach = undefined
  })
}

/** A dialog only borrows focus from the content. A guard's may have gone already. */
function hasLentFocus(panel: Panel, wasGuarded?: boolean) {
  const anchor = anchorOf(panel)
  return hasHadFocus(panel) && (wasGuarded || otherDialog(activeElement(anchor), anchor))
}

export function returnFocus(panel: Panel, reason: RevealReason, wasGuarded?: boolean) {
  const anchor = anchorOf(panel)
  const hadFocus = isInContent(panel, activeElement(anchor)) || hasLentFocus(panel, wasGuarded)
  // The user was busy with another panel, whose trigger Safari does not focus.
  const isBystander = reason === 'sibling' || reason === 'parent'
  const outerOf = reason === 'child' ? parentOf : containerOf
  let placed: FocusTarget

  function isOurs(isAfterDialog: boolean) {
    const node = anchorOf(panel) ?? anchor
    const active = activeElement(node) as Element
    const holder = panelAround(active)
    if (active === placed) return true
    // Focus that has been placed, and is adrift again, was let go by the user.
    if (isAdrift(node)) return (isAfterDialog || !placed?.isConnected) && (hadFocus || !isBystander)
    return (
      active === panel.lastTrigger ||
      isInContent(panel, active) ||
      (reason === 'close' && panelOfCloser.get(active) === panel) ||
      chain(holder && outerOf(holder), outerOf).includes(panel)
    )
  }

  const isOutOfSight = () => !!anchor && (isOutOfReach(panel) || !isRendered(anchorOf(panel) ?? anchor))

  const attempt: FocusAttempt = (isAfterDialog) => {
    if (!isOurs(isAfterDialog)) return 'done'
    const home = focusFirst(homeOf(panel))
    // A list that is out of sight has no claim on focus, now or when it is shown.
    if (!home && !hadFocus && isOutOfSight()) return 'done'
    placed = home ?? focusFirst([placed]) ?? focusNearby(panel)
    if (!placed) noteOutOfReach(panel)
    // A trigger that is disabled or away for now may come back, so the move is unfinished until it does.
    return home ? 'done' : 'pending'
  }

  // The panel may have been tall enough to leave a keyboard user's focus out of sight.
  function onRest() {
    if (hadFocus && !isBystander && placed?.matches(':focus-visible')) bringIntoSight(panel, placed)
  }
  startMove(panel, attempt, { expectsDialog: wasGuarded, onRest })
}

function targetsOnOpening({ content, options: { focusOnOpen } }: Panel) {
  if (focusOnOpen === true) return fieldsIn(content)
  return focusOnOpen ? [focusOnOpen.current] : []
}

function enterContent(panel: Panel, wasGuarded?: boolean) {
  // Deferred content may take long enough for the user to go elsewhere.
  let placed: FocusTarget = panel.view?.isDeferring ? activeElement(anchorOf(panel)) : undefined

  // A frame later, or `keepInPlace` would scroll straight back.
  function showPlaced() {
    afterPaint(() => {
      if (placed !== panel.content) bringIntoSight(panel, placed)
    })
  }

  const attempt: FocusAttempt = (isAfterDialog) => {
    const { content } = panel
    const active = activeElement(anchorOf(panel))
    const hasMovedOn = placed && active !== placed && (isAfterDialog ? isWithin(content, active) : !isAdrift(content))
    if (hasMovedOn) return 'done'
    const wanted = focusForTyping(targetsOnOpening(panel))
    // The field may yet arrive, from Suspense or a request, so anything else is only for the meantime.
    const before = placed
    placed = wanted ?? focusContent(content, isWithin(content, before) ? before : null) ?? active
    if (placed !== before && !panel.isAnimating()) showPlaced()
    // A rich text editor may build its element again, as Tiptap does under StrictMode.
    return wanted && !wanted.hasAttribute('contenteditable') ? 'done' : 'pending'
  }
  startMove(panel, attempt, { expectsDialog: wasGuarded, waitsOnlyFor: () => panel.content, onRest: showPlaced })
}

/** After a dialog the user belongs at the trigger: if they pressed it, even when the row that closed has taken focus. */
function returnToTrigger(panel: Panel, wasPressed: boolean): 'done' {
  const anchor = anchorOf(panel)
  const holder = panelOfElement.get(activeElement(anchor) as Element)
  if (isAdrift(anchor) || (wasPressed && holder?.transition?.reason === 'sibling')) focusFirst(triggersOf(panel))
  return 'done'
}

/** Decides, as an opening or a closing starts, where focus has to go. */
export function planFocus(panel: Panel, { open, reason, isInstant }: Cause, wasGuarded?: boolean) {
  setMove(panel)
  if (!open) {
    if (restoresFocus(panel)) returnFocus(panel, reason, wasGuarded)
  } else if (panel.options.focusOnOpen && !isInstant) enterContent(panel, wasGuarded)
  else if ((wasGuarded && reason === 'trigger') || hasLentFocus(panel, wasGuarded)) {
    startMove(panel, () => returnToTrigger(panel, reason === 'trigger'), { expectsDialog: true })
  }
}
