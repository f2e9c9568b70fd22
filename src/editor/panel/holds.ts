// Content that an editor needs stays mounted, hidden, while its panel is closed.

import { chain, isWithin } from '../../dom/tree'
import { anchorOf, containerOf, panelAround, panelOfElement } from '../../panel/ancestry'
import type { Panel } from '../../panel/model'
import type { Job } from '../../store/queue'
import { formAround, unshadowed } from '../form/element'
import { followHiddenContent } from './hidden'

/** Makes a function that holds just the panels that it is given. */
export function createHolds(hold = (panel: Panel) => panel.keepContent()) {
  const releases = new Map<Panel, Job>()
  return (panels: Panel[]) => {
    const wanted = new Set(panels)
    for (const panel of wanted) if (!releases.has(panel)) releases.set(panel, hold(panel))
    for (const [panel, release] of releases) {
      if (wanted.has(panel)) continue
      releases.delete(panel)
      release()
    }
  }
}

const innerDrafts = /* @__PURE__ */ new WeakMap<Panel, number>()

/** Whether an editor in this panel's content has work, which a remount would destroy. */
export const hasInnerDraft = (panel: Panel | undefined) => !!panel && !!innerDrafts.get(panel)

/** For a panel other than the editor's own, whose commits it would not hear of. */
export function holdOther(panel: Panel): Job {
  const release = panel.keepContent()
  const removeFeature = panel.addFeature({ name: 'held', isFeature: true, onCommit: (it) => followHiddenContent(it) })
  return () => {
    removeFeature()
    followHiddenContent(panel, false)
    release()
  }
}

/** For a panel around the editor's own, which would unmount that as it closes. */
export function holdContainer(panel: Panel): Job {
  const count = (step: number) => innerDrafts.set(panel, (innerDrafts.get(panel) ?? 0) + step)
  const release = holdOther(panel)
  count(1)
  return () => {
    count(-1)
    release()
  }
}

export const containersOf = (panel: Panel) => chain(containerOf(panel), containerOf)

/** The panels inside `form`, whose fields have to be there for it to send them. */
export function sectionsOf(form: Element, own: Panel | undefined) {
  const parts = [...unshadowed(form).querySelectorAll('[data-part]')]
  const panels = new Set(parts.flatMap((part) => panelOfElement.get(part) ?? []))
  return [...panels].filter((panel) => {
    const anchor = anchorOf(panel)?.parentElement
    return panel !== own && panel.options.keepMounted !== false && !!anchor && formAround(anchor) === form
  })
}

/** The panels inside `form` whose content `control` is in, innermost first. */
export function sectionsAround(control: Element, form: Element) {
  const around = chain(panelAround(control, true), containerOf)
  return around.filter(({ content }) => content !== form && isWithin(form, content))
}
