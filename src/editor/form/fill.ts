// Gives controls their contents: at once, and with the events of typing as soon as React can render for them.

import { afterPaint } from '../../dom/after-commit'
import type { Job } from '../../store/queue'
import type { Entries, Slots } from './contents'
import { type Control, fillIn, reportChange } from './controls'
import { reactPropsOf } from './react-props'
import type { Field } from './read'

/** A field that is emptied again each time is not going to take its contents. */
const MAX_FILLS = 3

/** An effect that answers a change renders in a later task, which may come after the next frame. */
const afterEffects = (job: Job) => afterPaint(() => afterPaint(job))

export type Filler = ReturnType<typeof createFiller>

/** `reread` looks at the form again, and `onSettled` hears when it has had its time to take what it was given. */
export function createFiller(reread: Job, onSettled: Job) {
  const unreported = new Map<Control, Entries>()
  const fills = new Map<string, number>()
  let isReporting = false
  /** The wait for the app to have answered the events. */
  let wait: object | undefined

  function settle() {
    wait = undefined
    fills.clear()
    onSettled()
  }

  function settleAfter(delay: (job: Job) => void) {
    const thisWait = {}
    wait = thisWait
    delay(() => {
      if (wait === thisWait) reread()
      // Reading may have filled something in again, and the wait for that takes over.
      if (wait === thisWait && !unreported.size) settle()
    })
  }

  function report() {
    const controls = [...unreported]
    const isHeard = controls.some(([control]) => reactPropsOf(control).onChange)
    unreported.clear()
    isReporting = true
    for (const [control, entries] of controls) {
      // A render may have put a controlled field's old value back meanwhile.
      fillIn(control, entries)
      reportChange(control)
    }
    isReporting = false
    settleAfter(isHeard ? afterEffects : queueMicrotask)
    if (isHeard) queueMicrotask(reread)
  }

  function fillControl(control: Control, entries: Entries) {
    if (!fillIn(control, entries)) return false
    if (!unreported.size) queueMicrotask(report)
    unreported.set(control, entries)
    return true
  }

  return {
    fillControl,
    /** Returns whether that has changed anything. A widget's own inputs are left to it. */
    fill({ name, controls }: Field, slots: Slots) {
      const count = fills.get(name) ?? 0
      const visible = count < MAX_FILLS ? [...controls].filter(([, { kind }]) => kind !== 'widget') : []
      const filled = visible.filter(([slot, { control }]) => fillControl(control, slots.get(slot) ?? []))
      if (filled.length) fills.set(name, count + 1)
      return filled.length > 0
    },
    /** Has `onSettled` called, even if there was nothing to fill. */
    expect() {
      if (!wait && !unreported.size) settleAfter(queueMicrotask)
    },
    /** The events now being dispatched are ours. */
    isReporting: () => isReporting,
    /** One field's handler may clear another, as a country clears its city. The user has undone that already. */
    isSettling: () => !!wait || unreported.size > 0,
    /** The user's own change overrules what was due. */
    cancel: (control: Control) => unreported.delete(control),
    hurry() {
      if (wait && !unreported.size) settle()
    },
  }
}
