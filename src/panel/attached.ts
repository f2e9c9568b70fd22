import { afterCommit } from '../dom/after-commit'
import type { Job } from '../store/queue'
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
