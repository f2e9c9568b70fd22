import type { Job } from '../store/queue'

/** `first`, and what `next` leads to from there, without going round in a circle. */
export function chain<Item>(first: Item | null | undefined, next: (item: Item) => Item | null | undefined) {
  const items = new Set<Item>()
  for (let item = first; item && !items.has(item); item = next(item)) items.add(item)
  return [...items]
}

/** A form's fields hide its members, and one named `parentNode` would lead round in a circle. */
const inherited = (node: Node, name: string) => Reflect.get(Object.getPrototypeOf(node), name, node)

/** The node that `node` is rendered in, across slots and shadow hosts. */
export const outerNode = (node: Node): Node | null | undefined =>
  inherited(node, 'assignedSlot') ?? inherited(node, 'parentNode') ?? inherited(node, 'host')

export const isWithin = (ancestor: Node | null | undefined, node: Node | null | undefined) =>
  chain(node, outerNode).includes(ancestor as Node)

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

/** Not `element.children`, which a form's field of that name would hide. */
export const childrenOf = (element: Element | null) => [...(element?.querySelectorAll(':scope>*') ?? [])]

/** Whether the element has a box. In a test's DOM nothing has, and so everything counts. */
export const isRendered = (element: Element) =>
  element.checkVisibility?.() ??
  (element.getClientRects().length > 0 || !element.ownerDocument.documentElement.getClientRects().length)
