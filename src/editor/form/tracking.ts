import type { DraftStore } from '../draft/store'
import type { Changes } from './changes'
import type { Filler } from './fill'
import type { Interactions } from './interactions'
import type { Field, Fields } from './read'
import type { Unrestored } from './unrestored'

/** The parts that keep a draft and a form in step. */
export interface Tracking {
  draft: DraftStore
  filler: Filler
  interactions: Interactions
  unrestored: Unrestored
  /** The fields that are out of the form, as they were when they left. */
  away: Map<string, Field>
}

export interface ReadCause {
  /** The control that the user has just changed. */
  changed?: EventTarget | null
  /** The server's HTML has been in the user's hands, so what is in it may have been typed. */
  isHydrating?: boolean
  /** The form is setting itself up, so what a script has put in it is no edit. */
  isSettingUp?: boolean
  /** The browser has yet to put the defaults back. */
  isResetting?: boolean
}

/** Two readings of a form, one after the other, without the fields that the draft ignores. */
export interface Step {
  last: Fields
  now: Fields
  cause: ReadCause
  /** Fields have come or gone together, as they do from one tab to the next, so none was added or removed. */
  isNewPage: boolean
  changes: Changes
}
