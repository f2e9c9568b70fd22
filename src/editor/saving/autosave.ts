import { amount } from '../../store/amount'
import { isValid } from '../form/validate'
import type { Editor } from '../model'
import { hasConflict, hasSendableEdits, save } from './save'

const DEFAULT_MS = 1000

/** `autoSaveMs={isOn && 500}` is off too. */
const isOn = ({ options }: Editor) => typeof options.autoSaveMs === 'number'

/** Saves now what was to be saved soon. A failure is not tried again until the next edit. */
export function flushAutoSave(editor: Editor) {
  clearTimeout(editor.autoSaveTimer)
  if (!isOn(editor) || !editor.isAutoSaveDue) return
  if (editor.saving) editor.saving.outcome.then(() => flushAutoSave(editor))
  else if (hasSendableEdits(editor)) save(editor, { closes: false, isAuto: true })
}

export function scheduleAutoSave(editor: Editor) {
  clearTimeout(editor.autoSaveTimer)
  editor.isAutoSaveDue = true
  if (!isOn(editor)) return
  editor.autoSaveTimer = setTimeout(
    () => flushAutoSave(editor),
    amount('autoSaveMs', editor.options.autoSaveMs, DEFAULT_MS),
  )
}

/** Whether closing now would have the draft saved. */
export const willAutoSave = (editor: Editor) =>
  isOn(editor) && !!editor.isAutoSaveDue && !hasConflict(editor) && isValid(editor)
