// The records of a plain draft, which is the contents of a form's fields.

import type { Job } from '../../../store/queue'
import type { BoundFields } from '../bound'

export type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement

/** What a control gives to its form's data. */
export type Entries = FormDataEntryValue[]

/** Tells the controls of one name apart, in a way that holds for their successors in the next mount. */
export type Slot = string

/** What is in the controls of one name. It is never changed in place. */
export type Contents = ReadonlyMap<Slot, Entries>

/**
 * - `native`: visible, and the browser keeps its value.
 * - `controlled`: visible, and React state keeps its value.
 * - `widget`: out of sight, and a copy of state that we cannot reach.
 * - `ignored`: sent, but never an edit of this draft.
 */
export type Kind = 'native' | 'controlled' | 'widget' | 'ignored'

/** Whether an edit can be put into a new mount of its field. A `doubtful` one is worth trying. */
export type WayBack = 'sure' | 'doubtful' | 'none'

/** One name in the form, at one moment. */
export interface Reading {
  kind: Kind
  controls: Map<Slot, Control>
  contents: Contents
  /** The draft has seen none of these elements before. */
  isNew: boolean
  hasNewDefault: boolean
  isSecret: boolean
  /** A date or a number is half typed, which the browser reports as empty. */
  isHalfTyped: boolean
}

/** What is known of one name. It outlasts the elements. */
export interface Field {
  readonly name: string
  kind: Kind
  controls: Map<Slot, Control>
  contents: Contents
  /** What is saved. Unknown for a field that has come from storage, and has not been in the form since. */
  base?: Contents
  /** What was saved when the edit began. If `base` moves away from it, someone else has changed the field. */
  began?: Contents
  /** What the running save has sent. */
  sent?: Contents
  /** What earlier saves have sent and no default has brought back yet, oldest first. */
  echoes: Contents[]
  /** The controls' defaults, if their contents came from those and not from a script. */
  defaults?: Contents
  /** The defaults have changed, and it is not yet settled what that means. */
  hasNewDefaults?: boolean
  /** The worst of the ways by which the edit came. */
  cameBy: WayBack
  /** Set while the controls are being given `contents`. It counts the attempts. */
  due?: { fills: number }
  /** An edit that could not be put back. It counts again if the field turns out to show it after all. */
  lost?: Pick<Field, 'contents' | 'base'>
  /** The count of the user's acts when it arrived, or when a save last began. */
  quietAt: number
  /** It is out of the form, in another step say. */
  isAway: boolean
  /** The user has added or removed controls, so a slot may mean another control in the next mount. */
  isReshaped?: boolean
  /** Its name has a number in it, and the user has removed one of its kin, so that number may now mean another. */
  isRenumbered?: boolean
  /** Once true it stays so: a password may be shown as text. */
  isSecret?: boolean
  isHalfTyped?: boolean
  /** A save has sent it, so if it is disabled now, that is only until the save is over. */
  isLocked?: boolean
  /** It came from storage empty, and its default is empty too, perhaps because that has yet to load. */
  awaitsDefault?: boolean
}

/** What the user last did: changed a field, showed or hid some, or something else, which may add or remove one. */
export type Act = 'field' | 'disclosure' | 'other'

export interface PlainState {
  readonly fields: Map<string, Field>
  readonly bound: BoundFields
  /** Has the form read again, and the result published. */
  readonly reread: Job
  /** The last reading of the form's data. */
  data?: FormData
  acts: number
  lastAct?: Act
  /** Controls that have been filled in, and whose events have yet to be sent. */
  readonly unreported: Set<Control>
  /** The events now being dispatched are ours. */
  isReporting?: boolean
  /** The wait, after those events, for the app to have answered them. */
  settling?: object
  /** A field that is being typed in under autosave keeps its wording. */
  isAutoSaved?: boolean
}

export interface ReadCause {
  /** The control that the user has just changed. */
  changed?: EventTarget | null
  submitter?: HTMLElement | null
  /** The server's HTML has been in the user's hands, so what is in it may have been typed. */
  isHydrating?: boolean
  /** The form is setting itself up, so what a script has put in it is no edit. */
  isSettingUp?: boolean
}

/** What a reading has found. */
export type News = 'none' | 'change' | 'edit'
