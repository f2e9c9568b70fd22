import type { Mount } from '../panel/mount'
import { tellViewers } from '../store/panel-store'
import type { Editor } from './editor'

/**
 * A panel in another's content would be unmounted as that one closes, and its store with it.
 * So while its editor has unsaved work, the content around it stays in the DOM, hidden.
 */
export function holdContainers(editor: Editor, mount: Mount | undefined) {
  const { isDirty, isSaving } = editor.state
  const needsThem = (isDirty || isSaving) && mount && !(editor.itemKey === undefined && mount.options.store)
  if (!needsThem === !editor.held) return
  const containers = needsThem ? (mount.ancestry.containersOf(mount).slice(1) as Mount[]) : undefined
  for (const container of containers ?? editor.held ?? []) {
    container.holds = (container.holds ?? 0) + (containers ? 1 : -1)
    tellViewers(container.store)
  }
  editor.held = containers
}
