import { onceAfterCommit } from '../dom/after-commit'
import { actAsButton } from '../dom/attributes'
import { panelOfElement } from './ancestry'
import { syncAria } from './aria'
import { featuresOf, updateFeatures } from './features'
import type { Mount, Part } from './model'

/** Triggers that are so no more, and may still be in a panel's list until `syncParts`. */
const removed = /* @__PURE__ */ new WeakSet<Element>()

/** One that is added again is in the list twice until `syncParts`, as looking for it each time would be quadratic. */
export function setTrigger(mount: Mount, element: HTMLElement, isTrigger: boolean) {
  if (!isTrigger) {
    removed.add(element)
    return
  }
  panelOfElement.set(element, mount)
  removed.delete(element)
  if (!mount.triggers[0]) mount.triggers = [element]
  else if (mount.triggers[0] !== element) mount.triggers.push(element)
}

/** Forgets the triggers that have left the document, and wires the parts that remain. */
export function syncParts(mount: Mount) {
  const isKept = (trigger: HTMLElement) => trigger.isConnected && !removed.has(trigger)
  mount.triggers = [...new Set(mount.triggers)].filter(isKept)
  if (mount.lastTrigger && !isKept(mount.lastTrigger)) mount.lastTrigger = undefined
  if (mount.view && !mount.view.hasOwnAria) syncAria(mount, mount.view)
}

/** Once for all the parts that change together. */
export const syncPartsSoon = /* @__PURE__ */ onceAfterCommit(syncParts)

/** Queues what has to wait until every part of a commit is in place. */
export const finishCommit = /* @__PURE__ */ onceAfterCommit(updateFeatures)

function setPart(mount: Mount, part: Part, element: HTMLElement | null) {
  if (!element) for (const feature of featuresOf(mount)) feature.onPartLeaving?.(mount, mount.nextPresence === 'gone')
  if (part === 'root' || part === 'content') {
    mount[part] = element ?? undefined
    if (element) panelOfElement.set(element, mount)
  } else if (element) {
    if (part !== 'plainTrigger') actAsButton(element)
    if (part !== 'close') setTrigger(mount, element, true)
  }
  // A part may come or go in a child's render, which the panel's own effects do not see.
  if (mount.nextPresence !== 'shown') return
  syncPartsSoon(mount)
  finishCommit(mount)
}

export function partRef(mount: Mount, part: Part) {
  mount.refs ??= {}
  mount.refs[part] ??= (element) => setPart(mount, part, element)
  return mount.refs[part]
}
