import type { Edit } from './edits'
import type { IdOf } from './ids'
import type { Choice } from './merge'
import type { Failed, Sent } from './own-saves'
import type { Piece } from './path'

/** A save that has yet to end. */
export interface Running {
  edits: Edit[]
  /** What the app gave when it began. */
  given: unknown
  /** The saved values that have come since. What they mean depends on how it ends. */
  heard: { value: unknown; at: number }[]
}

/** The user's edits, over a saved value that moves. It is never changed in place. */
export interface Draft {
  /** The saved value, as the app last gave it. */
  given: unknown
  /** `given`, corrected for the user's own saves. */
  saved: unknown
  /** What the edits began from. It differs from `saved` only where there is a conflict. */
  base: unknown
  /** `saved` with the edits laid over it. A save sends this. */
  mine: unknown
  /** `mine`, but for the text at the caret. */
  shown: unknown
  edits: Edit[]
  /** Their piece, wherever both sides have changed one. */
  conflicts: Piece[]
  caret: Edit[]
  sent: Sent[]
  failed: Failed[]
  running?: Running
}

export type DraftEvent =
  /** From `value`, or from the form's defaults. */
  | { type: 'saved-value'; value: unknown; at: number }
  /** `value` is all that is shown, with the user's change. `isTyped` if the caret is in it. */
  | { type: 'edit'; value: unknown; isTyped?: boolean }
  /** Edits that were made earlier, each from its own saved value. */
  | { type: 'restore'; edits: Edit[] }
  /** The caret has left its field. */
  | { type: 'leave' }
  | { type: 'send' }
  | { type: 'succeed'; at: number }
  | { type: 'fail'; at: number }
  | { type: 'resolve'; choice: Choice; keys?: string[] }
  | { type: 'discard' }
  /** What the app gives is what is saved, at these keys or at all, whatever saves have sent. */
  | { type: 'believe'; keys?: string[] }
  /** These keys have come to mean other things, so what saves have sent under them says nothing any more. */
  | { type: 'forget'; keys: string[] }
  | { type: 'wait'; at: number }

export interface Rules {
  idOf: IdOf
  /** The app's own idea of a draft that is clean. */
  isEqual?: (a: unknown, b: unknown) => boolean
}
