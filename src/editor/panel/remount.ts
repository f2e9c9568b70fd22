// A plain form that has been saved or discarded starts again, even if it stays mounted.

import { afterCommit, afterPaint } from '../../dom/after-commit'
import { activeElement, CONTROLS, focusContent } from '../../dom/focusable'
import type { View } from '../../panel/model'
import { unshadowed } from '../form/element'
import { type Core, isDirty } from './core'
import { hasInnerDraft } from './holds'

let formCount = 0

export type Remount = ReturnType<typeof createRemount>

export function createRemount(core: Core) {
  const { place, fields, form, publisher } = core
  const id = ++formCount
  let generation = 0
  /**
   * `finished` waits for the panel to start closing, and `closing` for it to have closed or to open again.
   * `outdated` has had new data while it was closed, which its widgets cannot follow.
   */
  let due: 'finished' | 'closing' | 'outdated' | undefined

  const isDueIn = ({ isOpen, phase }: View) =>
    (due === 'closing' && phase === 'closed') || (isOpen && due && due !== 'finished')
  const mayRemount = () => !hasInnerDraft(place.panel())

  function remount() {
    publisher.batch(() => {
      // Until then, only its native fields are put back.
      due = mayRemount() ? undefined : 'finished'
      if (!due) generation++
      fields.startAgain()
      publisher.touch()
    })
    afterCommit(() => fields.read())
  }

  /** Call it ahead of a remount. Focus goes back to the control in the same place. */
  function keepFocus() {
    const element = form.element()
    const controls = () => (element ? [...unshadowed(element).querySelectorAll(CONTROLS)] : [])
    const active = activeElement(element)
    const position = active ? controls().indexOf(active) : -1
    if (!element || position < 0) return
    afterPaint(() => {
      const now = activeElement(element)
      const control = controls()[position]
      if (now === now?.ownerDocument.body && control) focusContent(element, control)
    })
  }

  return {
    keepFocus,
    /** A render can tell ahead of its commit, so the new fields are there by the time that focus moves. */
    keyIn: (view?: View) => `${id}.${generation + (view && isDueIn(view) && mayRemount() ? 1 : 0)}`,
    markFinished() {
      if (core.hasValue()) return
      const phase = place.panel()?.view?.phase ?? 'closed'
      if (place.isOpen()) due = 'finished'
      else if (phase === 'closed') remount()
      else due = 'closing'
    },
    noteNewData() {
      const hasState = [...fields.mirror.fields().values()].some(({ hasDefaults }) => !hasDefaults)
      if (hasState && !place.isOpen() && !isDirty(core)) due ??= 'outdated'
    },
    /** To remount now would wipe a new edit. */
    cancel() {
      due = undefined
    },
    /** Takes a committed view. */
    follow(view: View, hasClosed: boolean) {
      if (due === 'finished' && hasClosed) due = 'closing'
      if (isDueIn(view)) remount()
    },
    /** A panel that cannot close would go on showing the widgets' discarded values. */
    remountIfStillOpen() {
      afterPaint(() => {
        if (due !== 'finished' || !place.isOpen() || place.isAwaited()) return
        keepFocus()
        remount()
      })
    },
  }
}
