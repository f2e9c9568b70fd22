import { afterCommit } from '../dom/after-commit'
import { isWithin } from '../dom/tree'
import type { Change } from '../store/model'
import { askedFor } from '../store/panel'
import { ask } from '../store/request'
import { ancestry, containerOf, panelOfStore } from './ancestry'
import type { Panel } from './model'

/** The panels that this commit has closed, so that one search serves them all. */
const closed: Change[] = []

/** An owner may close a panel with no request, and so leave in sight the portals of content that stays mounted. */
export function closePortalled({ store }: Panel) {
  if (closed.push({ store, open: false, reason: 'api' }) > 1) return
  afterCommit(() => {
    for (const change of ancestry.closedOver(closed.splice(0))) {
      // The request of the outermost takes in those inside it.
      const isOutermost = isWithin(panelOfStore(change.closesWith)?.content, containerOf(change.host as Panel)?.content)
      if (isOutermost && !askedFor(change.store, false)) ask(change)
    }
  })
}
