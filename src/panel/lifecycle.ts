import { afterCommit } from '../dom/after-commit'
import { actAsButton } from '../dom/attributes'
import { chain } from '../dom/tree'
import { abortOpening, askedFor, setHost, setOpen, setState, settle, shouldBeOpen, takeDue } from '../store/panel-store'
import { isMoving, restingPhase } from '../store/phase'
import { attempt, deliver } from '../store/queue'
import { closedOver, containerOf, dependants, panelOfElement, parentOf } from './ancestry'
import { syncElements } from './aria'
import { guardFocus, planFocus } from './focus'
import type { ItemGroup } from './group'
import { type Panel, type PanelOptions, type Part, pluginsOf, type Scope } from './panel'
import { startTransition } from './transition'
import type { View } from './view'

const ancestry = {
  parentsOf: (panel: Panel) => chain(panel, parentOf),
  containersOf: (panel: Panel) => chain(panel, containerOf),
  closedOver,
}

function stopTransition(panel: Panel) {
  panel.stopTransition?.()
  panel.stopTransition = undefined
}

/** Finds out what a cleanup meant: nothing, if the next commit followed; else hidden, or unmounted. */
function checkPresence(panel: Panel) {
  if (panel.isCommitted && panel.isAlive) return
  stopTransition(panel)
  panel.releases?.splice(0).forEach(attempt)
  panel.presence = panel.isAlive ? 'hidden' : 'gone'
  if (!panel.isAlive) {
    panel.request?.drop()
    if (panel.group?.focused === panel.key) panel.group.setFocused(null)
    abortOpening(panel)
    dependants.delete(panel)
    // A store from outside outlives the hook, and must not keep its elements or callbacks.
    panel.options = {}
    panel.group = panel.scope = panel.view = panel.triggers = panel.lastTrigger = panel.moveFocus = undefined
  }
  settle(panel)
  deliver()
}

/** Hands a commit's options to the store, ahead of any layout effect. Returns its cleanup. */
export function configure(panel: Panel, options: PanelOptions, generatedId: string, scope: Scope) {
  const group = options.group as ItemGroup | undefined
  const key = options.value ?? generatedId
  // A row that is given another key is another item, and takes on its state without animating.
  if (panel.group !== group || panel.key !== key) panel.presence = 'new'
  panel.options = options
  panel.generatedId = generatedId
  panel.scope = scope
  panel.ancestry = ancestry
  panel.store = panel
  setHost(panel, panel)
  panel.group = group
  panel.key = key
  panel.isAlive = true
  const leaveGroup = group?.join(panel, key === generatedId)
  return () => {
    leaveGroup?.()
    panel.isAlive = false
    afterCommit(() => checkPresence(panel))
  }
}

/** Brings the store into line with whoever owns the state. */
function followOwner(panel: Panel) {
  const { group, options } = panel
  if (panel.presence === 'shown') {
    if (shouldBeOpen(panel) === panel.state.isOpen) return
    const asked = askedFor(panel, shouldBeOpen(panel))
    setOpen(panel, shouldBeOpen(panel))
    group?.follow(panel, asked)
    return
  }
  const wasKnown = group?.register(panel, !panel.view && options.defaultOpen)
  if (!panel.view) panel.isReturning = wasKnown
  const isOpen = shouldBeOpen(panel)
  const phase = restingPhase(isOpen)
  if (phase !== panel.state.phase) setState(panel, { isOpen, phase })
  if (!isOpen) abortOpening(panel)
  panel.presence = 'shown'
}

/** Acts on a view that React has just put in the DOM, or on `null` as that view is taken away. */
export function commit(panel: Panel, view: View | null) {
  panel.isCommitted = !!view
  if (!view) return afterCommit(() => checkPresence(panel))

  // Most panels mount closed with one trigger, and their props leave nothing to complete.
  const isComplete = !panel.view && !view.isMounted && !panel.content && !panel.triggers?.[1]
  followOwner(panel)
  panel.view = view
  const { isOpen, phase } = view
  const { options, state, turn } = panel
  if (!view.isDeferring) panel.isContentDue = phase !== 'closed'
  if (isOpen && view.isMounted) panel.hasOpened = true
  if (isOpen && (options.onBeforeChange || options.parent || panel.scope?.container)) dependants.add(panel)
  else dependants.delete(panel)
  if (!isComplete) syncElements(panel)

  // A child's effect may have changed the store since this render. Another commit follows if so.
  const isCurrent = isOpen === state.isOpen
  const isTurn = isCurrent && isMoving(state.phase) && !!panel.due
  if (isTurn) {
    panel.intent = takeDue(panel)
    planFocus(panel, isOpen)
  }
  if (isCurrent && !isMoving(phase)) {
    stopTransition(panel)
    panel.restedOpen = isOpen
    if (isTurn) panel.turn = view
  } else if (isTurn || (isCurrent && turn?.isDeferring && !view.isDeferring)) {
    startTransition(panel, view)
    panel.turn = view
  }
  for (const plugin of pluginsOf(options)) plugin.commit?.(panel, isTurn)
  if (panel.moveFocus) afterCommit(() => panel.moveFocus?.())
  if (isCurrent && !isMoving(phase)) settle(panel)
  // Parts that are rendered elsewhere read the panel's options, which no store announces.
  panel.viewers.listeners?.forEach(attempt)
  deliver()
}

export function addTrigger(panel: Panel, element: HTMLElement) {
  panelOfElement.set(element, panel)
  if (!panel.triggers) panel.triggers = [element]
  else if (!panel.triggers.includes(element)) panel.triggers.push(element)
}

/** The ref callback for a part. It keeps its identity, and serves any number of triggers. */
export function partRef(panel: Panel, part: Part) {
  panel.refs ??= {}
  panel.refs[part] ??= (element) => {
    if (!element) guardFocus(panel)
    if (part === 'root' || part === 'content') {
      panel[part] = element ?? undefined
      if (element) panelOfElement.set(element, panel)
    } else if (element) {
      actAsButton(element)
      if (part === 'trigger') addTrigger(panel, element)
    }
    // A part may come or go in a child's render, which the panel's own effects do not see.
    if (panel.isCommitted) {
      afterCommit(() => {
        if (!panel.view) return
        syncElements(panel)
        panel.moveFocus?.()
      })
    }
  }
  return panel.refs[part]
}
