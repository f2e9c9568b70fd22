// A form that is held out of sight must not disturb one that is open, and comes back as a new mount would.

import { afterCommit } from '../../dom/after-commit'
import { focusFirst } from '../../dom/focusable'
import type { Panel } from '../../panel/model'
import type { Job } from '../../store/queue'
import { unshadowed } from '../form/element'
import { reactPropsOf } from '../form/react-props'

/** A hidden label would name the open row's control, so its `for` goes too. */
const REFERENCES = ['id', 'for']

const asideOf = (name: string) => `data-reveal-${name}`

function moveAttribute(content: Element, from: string, to: string) {
  for (const element of unshadowed(content).querySelectorAll(`[${from}]:not([data-part],form)`)) {
    element.setAttribute(to, element.getAttribute(from) ?? '')
    element.removeAttribute(from)
  }
}

/**
 * If rows repeat an id, a label works the first element that has it, seen or not. So hidden content gives up its ids
 * until the returned function is called. Our own parts keep theirs, and so do forms, which fields are tied to.
 */
function setIdsAside(content: Element): Job {
  function setAside() {
    for (const name of REFERENCES) moveAttribute(content, name, asideOf(name))
  }
  const observer = globalThis.MutationObserver && new MutationObserver(setAside)
  observer?.observe(content, { subtree: true, childList: true, attributeFilter: REFERENCES })
  setAside()
  return () => {
    observer?.disconnect()
    // React may have set a new one in this very commit.
    setAside()
    // An inner editor that is still hidden sees this, and sets its own aside again.
    for (const name of REFERENCES) moveAttribute(content, asideOf(name), name)
  }
}

/** React focuses an `autoFocus` field only as it mounts, and leaves no attribute. */
function repeatAutoFocus(content: Element) {
  const fields = [...unshadowed(content).querySelectorAll('input,select,textarea,button')]
  focusFirst(fields.filter((field) => reactPropsOf(field).autoFocus))
}

const hidden = /* @__PURE__ */ new WeakMap<Panel, { content: Element; restoreIds: Job }>()

/** Call it with each commit of a panel, and with `isKept` false when its closed content is of no more concern. */
export function followHiddenContent(panel: Panel, isKept = true) {
  const { view, content, options } = panel
  const last = hidden.get(panel)
  // A plugin that keeps closed content leaves it in sight, or in reach of a link.
  const isHidden = isKept && !!view && !view.isOpen && !view.keepsContent
  const wanted = isHidden ? content : undefined
  if (wanted === last?.content) return
  last?.restoreIds()
  if (wanted) hidden.set(panel, { content: wanted, restoreIds: setIdsAside(wanted) })
  else hidden.delete(panel)
  if (content && view?.isOpen && !options.keepMounted) afterCommit(() => repeatAutoFocus(content))
}
