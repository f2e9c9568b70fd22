import type { RevealConflictChoice } from '../api'

/** What the user has entered, however the form is written. */
export interface Draft {
  current(): unknown
  isDirty(): boolean
  isStale(): boolean
  changedKeys(): string[]
  conflicts(): string[]
  resolve(choice: RevealConflictChoice, key?: string): void
  /** Notes what a save begins with. The function that it returns takes the outcome. */
  beginSave(isAuto: boolean): (isSaved: boolean) => void
  hasChangedSinceSave(): boolean
  /** Goes back to what is saved. */
  revert(): void
  /** The panel has closed on a clean draft, so there is nobody whose typing the saved value could disturb. */
  putAway(): void
}
