/** What has been typed, however the form is written. */
export interface Draft {
  current(): unknown
  isDirty(): boolean
  /** Notes what a save begins with. The function that it returns takes the outcome. */
  beginSave(): (isSaved: boolean) => void
  hasChangedSinceSave(): boolean
  /** Goes back to what is saved. */
  revert(): void
}
