// In development, these catch a field beside a `value` that is wired to nothing, and so would be typed in and not saved.

import type { SyntheticEvent } from 'react'
import { warn } from '../../store/warn'
import type { Editor } from '../editor'
import { isSameEntries } from '../form/contents'
import { entriesOf, isControl, isDrivenByWidget, isOfWidget } from '../form/controls'
import { formAround } from '../form/element'

/** The latest event that has entered a form with a `value`, and its draft's revision before any handler had run. */
let latest: { event: WeakRef<Event>; editor: WeakRef<Editor>; revision: number } | undefined

export function noteEvent(editor: Editor, { nativeEvent }: SyntheticEvent) {
  if (!editor.hasValue() || latest?.event.deref() === nativeEvent) return
  latest = { event: new WeakRef(nativeEvent), editor: new WeakRef(editor), revision: editor.parts.draft.revision() }
}

/** Call it as a control's change is captured, ahead of the handler that should edit the draft. */
export function checkIfBound(editor: Editor, event: SyntheticEvent) {
  const { target } = event
  noteEvent(editor, event)
  if (!editor.hasValue() || !isControl(target) || !target.name) return
  const isOwn = formAround(target) === editor.parts.form.element() && !target.closest('[data-reveal-ignore]')
  // A widget may keep its text until that is whole.
  if (!isOwn || isOfWidget(target) || isDrivenByWidget(target)) return
  const revision = latest?.revision
  const entries = entriesOf(target)
  setTimeout(() => {
    const isRejected = !isSameEntries(entries, entriesOf(target))
    if (isRejected || editor.parts.draft.revision() !== revision) return
    warn(
      editor,
      `The field "${target.name}" has changed and the draft has not, so it will not be saved. Spread editor.getFieldProps("${target.name}") on it, or bind it by useRevealField("${target.name}", savedValue, editor) or setDraft(). If it is no part of the \`value\`, give it data-reveal-ignore.`,
    )
  })
}

/** For a `useRevealField` that has found no editor, as its state is set. */
export function warnIfAdrift(name: string) {
  const editor = latest?.event.deref()?.eventPhase ? latest.editor.deref() : undefined
  if (!editor) return
  warn(
    editor,
    `useRevealField("${name}") has no editor, so its state will not be saved. Under getFormProps(), pass the editor as its third argument, or use <RevealForm>.`,
  )
}
