import type { Job } from '../store/queue'
import { afterCommit } from './after-commit'
import type { Panel } from './panel'

/**
 * Gives each panel a lasting ref that runs `setUp` for as long as its element is attached.
 * A ref that React detaches and attaches again within one commit restarts nothing.
 */
export function whileAttached(setUp: (element: HTMLElement, panel: Panel) => Job) {
  const refs = new WeakMap<Panel, (element: HTMLElement | null) => void>()
  const createRef = (panel: Panel) => {
    let attached: HTMLElement | null = null
    let served: HTMLElement | null = null
    let tearDown: Job | undefined
    const update = () => {
      if (served === attached) return
      tearDown?.()
      served = attached
      tearDown = served ? setUp(served, panel) : undefined
    }
    return (element: HTMLElement | null) => {
      attached = element
      afterCommit(update)
    }
  }
  return (panel: Panel) => {
    if (!refs.has(panel)) refs.set(panel, createRef(panel))
    return refs.get(panel)
  }
}

/** Runs `setUp` for a document or shadow root while it has at least one user. */
export function sharedByRoot(setUp: (root: Document | ShadowRoot) => Job) {
  const shares = new WeakMap<Node, { users: number; tearDown: Job }>()
  return (node: Node): Job => {
    const root = node.getRootNode() as Document | ShadowRoot
    const share = shares.get(root) ?? { users: 0, tearDown: setUp(root) }
    shares.set(root, share)
    share.users++
    return () => {
      if (--share.users) return
      shares.delete(root)
      share.tearDown()
    }
  }
}
