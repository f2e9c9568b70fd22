// What cannot be put back is not thrown away: its content stays mounted, hidden.

import { chain } from '../dom/tree'
import { containerOf, mountAround } from '../panel/ancestry'
import { keepContent, type Mount } from '../panel/mount'
import { wayBackOf } from './drafts/plain/field'
import type { Control } from './drafts/plain/model'
import { problemOf } from './form/validity'
import { formOf, mountOf } from './home'
import type { Editor } from './model'

/** The panels inside `form` whose content `control` is in, innermost first. */
export function panelsBetween(form: Element, control: Control) {
  const around = chain(mountAround(control, true), containerOf)
  return around.filter(({ content }) => content && content !== form && form.contains(content))
}

function panelsToHold(editor: Editor, mount: Mount) {
  const { isDirty, isSaving } = editor.state
  const form = formOf(editor)
  const held = new Set<Mount>()
  const edits = editor.hasValue ? [] : editor.plainDraft.edits()
  const isMountedForSave = !!editor.saving && (!editor.saving.isRunning || !!editor.holds?.has(mount))
  const isActionRunning = isSaving && !editor.options.onSave
  let needsForm = isActionRunning || (isDirty && !!editor.options.keepDraftMounted)

  for (const field of edits) {
    if (!field.isAway && wayBackOf(field) !== 'sure') needsForm = true
    for (const control of field.controls.values()) {
      const nested = form ? panelsBetween(form, control) : []
      for (const panel of nested) held.add(panel)
      // A new mount would not have that panel's fields to validate.
      if (nested.length && problemOf(control)) needsForm = true
    }
  }
  // A form that has unmounted already has nothing left to keep.
  if (isMountedForSave || (needsForm && form)) held.add(mount)
  // Suspense is hiding the form, which says nothing of what it needs.
  if (isDirty && mount.presence === 'hidden') for (const panel of editor.holds?.keys() ?? []) held.add(panel)

  // The panels around this one would unmount it as they close, and its store with it.
  const outlivesMount = editor.home.kind === 'panel' && mount.options.store
  if (held.size || ((isDirty || isSaving) && !outlivesMount)) {
    for (const container of chain(containerOf(mount), containerOf)) held.add(container)
  }
  return held
}

/** The caller delivers. */
export function updateHolds(editor: Editor) {
  const mount = mountOf(editor)
  const hasWork = editor.state.isDirty || editor.saving
  if (!hasWork && !editor.holds?.size) return
  const wanted = mount && hasWork ? panelsToHold(editor, mount) : new Set<Mount>()
  editor.holds ??= new Map()
  for (const panel of wanted) if (!editor.holds.has(panel)) editor.holds.set(panel, keepContent(panel))
  for (const [panel, release] of editor.holds) {
    if (wanted.has(panel)) continue
    editor.holds.delete(panel)
    release()
  }
}
