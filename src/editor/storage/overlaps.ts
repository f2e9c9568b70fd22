import type { StoredPath } from './record'

const textsOf = (path: StoredPath) => path.map((step) => JSON.stringify(step))

/** Makes a function that finds the items whose piece is, contains or is part of that at a path. */
export function createOverlaps<Item extends { path: StoredPath }>(items: Item[]) {
  interface Node {
    here: Item[]
    within: Item[]
    children: Map<string, Node>
  }
  const createNode = (): Node => ({ here: [], within: [], children: new Map() })
  const root = createNode()

  function add(item: Item) {
    let node = root
    for (const step of textsOf(item.path)) {
      node.within.push(item)
      const child = node.children.get(step) ?? createNode()
      node.children.set(step, child)
      node = child
    }
    node.here.push(item)
  }

  function find(path: StoredPath) {
    const found: Item[] = []
    let node: Node | undefined = root
    for (const step of textsOf(path)) {
      found.push(...(node?.here ?? []))
      node = node?.children.get(step)
    }
    return [...found, ...(node?.here ?? []), ...(node?.within ?? [])]
  }

  for (const item of items) add(item)
  return { add, find }
}
