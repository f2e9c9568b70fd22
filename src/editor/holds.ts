// What cannot be put back is not thrown away: its content stays mounted, hidden.

import { chain } from '../dom/tree'
import { containerOf, panelAround } from '../panel/ancestry'
import type { Panel } from '../panel/model'
import { wayBackOf } from './drafts/plain/field'
import type { Control } from './drafts/plain/model'
import { problemOf } from './form/validity'
import { formOf, panelOf } from './home'
import type { Editor } from './model'

/** The panels inside `form` whose content `control` is in, innermost first. */
export function panelsBetween(form: Element, control: Control) {
  const around = chain(panelAround(control, true), containerOf)
  return around.filter(({ content }) => content && content !== form && form.contains(content))
}

function panelsToHold(editor: Editor, panel: Panel) {
  const { isDirty, isSaving } = editor.state
  const form = formOf(editor)
  const held = new Set<Panel>()
  const edits = editor.hasValue ? [] : editor.plainDraft.edits()
  const isMountedForSave = !!editor.saving && (!editor.saving.isRunning || !!editor.holds?.has(panel))
  const isActionRunning = isSaving && !editor.options.onSave
  let needsForm = isActionRunning || (isDirty && !!editor.options.keepDraftMounted)

  for (const field of edits) {
    if (!field.isAway && wayBackOf(field) !== 'sure') needsForm = true
    for (const control of field.controls.values()) {
      const nested = form ? panelsBetween(form, control) : []
      for (const inner of nested) held.add(inner)
      // A new mount would not have that panel's fields to validate.
      if (nested.length && problemOf(control)) needsForm = true
    }
  }
  // A form that has unmounted already has nothing left to keep.
  if (isMountedForSave || (needsForm && form)) held.add(panel)
  // Suspense is hiding the form, which says nothing of what it needs.
  if (isDirty && panel.presence === 'hidden') for (const it of editor.holds?.keys() ?? []) held.add(it)

  // The panels around this one would unmount it as they close, and its store with it.
  const outlivesMount = editor.home.kind === 'panel' && panel.options.store
  if (held.size || ((isDirty || isSaving) && !outlivesMount)) {
    for (const container of chain(containerOf(panel), containerOf)) held.add(container)
  }
  return held
}

/** The caller delivers. */
export function updateHolds(editor: Editor) {
  const panel = panelOf(editor)
  const hasWork = editor.state.isDirty || editor.saving
  if (!hasWork && !editor.holds?.size) return
  const wanted = panel && hasWork ? panelsToHold(editor, panel) : new Set<Panel>()
  editor.holds ??= new Map()
  for (const it of wanted) if (!editor.holds.has(it)) editor.holds.set(it, it.keepContent())
  for (const [held, release] of editor.holds) {
    if (wanted.has(held)) continue
    editor.holds.delete(held)
    release()
  }
}
