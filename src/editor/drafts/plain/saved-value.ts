// What a field's new default means: the echo of the user's own save, or someone else's change.

import { activeElement } from '../../../dom/focusable'
import { isEchoOf, isSameContents } from './contents'
import { isEdited, makeClean } from './field'
import type { Contents, Field, PlainState } from './model'
import { makeDue } from './put-back'

/** Saves that a server never echoes must not pile up. */
const MAX_ECHOES = 50

const hasFocus = (field: Field) => [...field.controls.values()].some((control) => activeElement(control) === control)

/** `shown` is what the controls hold, which a new default may have changed already. Returns whether it was taken. */
export function takeNewDefaults(draft: PlainState, field: Field, shown: Contents) {
  const { defaults, echoes } = field
  // An optimistic update is not to be believed until its save has succeeded.
  if (!field.hasNewDefaults || !defaults || isEchoOf(field.sent, defaults)) return false
  field.hasNewDefaults = false
  const echoCount = echoes.map((sent) => isEchoOf(sent, defaults)).lastIndexOf(true) + 1
  const isOwn = echoCount > 0
  const isOvertaken = isOwn && echoCount < echoes.length && isEchoOf(echoes.at(-1), field.base ?? defaults)
  if (isOwn) field.echoes = echoes.slice(echoCount)
  if (isOvertaken) return false

  const isUntouched = isSameContents(shown, field.contents) || isSameContents(shown, defaults) || !!field.due
  if (isEdited(field) || field.awaitsDefault || !isUntouched) {
    field.base = defaults
    if (isOwn) field.began = defaults
    if (field.awaitsDefault) makeDue(draft, field)
  } else if (!(isOwn && draft.isAutoSaved && hasFocus(field))) {
    makeClean(field, defaults)
    if (!isSameContents(shown, defaults)) makeDue(draft, field)
  }
  field.awaitsDefault = false
  return true
}

export function endSave(field: Field, isSaved: boolean) {
  const { sent } = field
  field.sent = undefined
  if (!sent || isSameContents(sent, field.base)) return
  // A failed save may have arrived all the same.
  field.echoes = [...field.echoes.slice(-MAX_ECHOES), sent]
  if (isSaved && isSameContents(sent, field.contents)) makeClean(field, field.contents)
  else if (isSaved) {
    field.base = sent
    field.began = sent
  } else if (field.defaults && isEchoOf(sent, field.defaults)) field.hasNewDefaults = false
}
