import { askedFor, extensionOf, putAtRest, replayOpening, setOpen, shouldBeOpen } from '../store/panel'
import { attempt, deliver } from '../store/queue'
import { setDependant } from './ancestry'
import { featuresOf, hasPlugins } from './features'
import { markShown } from './lifecycle'
import type { Mount, View } from './model'
import { finishCommit, syncParts } from './parts'
import { closePortalled } from './portalled'
import { advanceTransition, type MountContent } from './transition'
import { APPEARING } from './view'

const hasGuard = (mount: Mount) => !!(mount.options.onBeforeChange || extensionOf(mount))

const mayBeInPortal = ({ options, scope }: Mount) => !!(options.parent || scope?.container)

/** Acts on a view that React has just put in the DOM. */
export function commit(mount: Mount, view: View, mountContent: MountContent, isHydrating?: boolean) {
  const { store, presence, view: last } = mount
  if (presence === 'shown') followOwner(mount)
  else startAtRest(mount, isHydrating)
  markShown(mount)
  if (!last && view.due === APPEARING && store.state.isOpen) replayOpening(store)
  mount.view = view
  setDependant(mount, view.isOpen && (hasGuard(mount) || mayBeInPortal(mount)))
  extensionOf(mount)?.follow()
  // With no `last` this is the first commit. Most panels mount closed with one trigger, which leaves nothing to do.
  if (last || mount.content || mount.triggers[1]) syncParts(mount)
  if (last || hasPlugins(mount) || store.due) finishCommit(mount)
  const changes = { view, last, wasHidden: presence === 'hidden', startsTransition: !!store.due }
  for (const feature of featuresOf(mount)) feature.onCommit?.(mount, changes)
  // A child's effect may have changed the store since this render. Another commit follows if so.
  if ((last || view.isOpen) && view.isOpen === store.state.isOpen) advanceTransition(mount, view, last, mountContent)
  if (last && last.phase !== 'closed' && view.phase === 'closed' && mount.content) closePortalled(mount)
  // Parts that are rendered elsewhere read the panel's options, which no store announces.
  store.viewers.forEach(attempt)
  deliver()
}

/** Has the store make a change that the owner of `open` has made. */
function followOwner(mount: Mount) {
  const { store, group } = mount
  const open = shouldBeOpen(store)
  if (open === store.state.isOpen) return
  const asked = askedFor(store, open)
  setOpen(store, open)
  group?.follow(mount, asked)
}

/** A panel that is new, or shown again, has nothing to animate from. */
function startAtRest(mount: Mount, isHydrating?: boolean) {
  const isKnown = mount.group?.register(mount, !mount.view && mount.options.defaultOpen, isHydrating)
  if (isKnown && !mount.view) mount.isReturning = true
  putAtRest(mount.store)
}
