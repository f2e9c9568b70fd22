import { changeAll, pageDrafts } from './drafts'
import { abandon } from './registry'

/** Discards every draft on the page, those that no row shows too, and their stored records. It is for logging out. */
export function clearDrafts() {
  const editors = pageDrafts().map(([editor]) => editor)
  changeAll(editors, (editor) => {
    editor.parts.closing.discard()
    editor.stored()?.erase()
    // What the last user has saved would otherwise stay on show for a few seconds.
    editor.parts.draft.dispatch({ type: 'believe' })
    if (!editor.place.isShown()) abandon(editor)
  })
}
