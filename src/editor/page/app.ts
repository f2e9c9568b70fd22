// The React root that a panel is in. A test's cleanup unmounts that, and a route, a filter or a dialog does not.

/** The DOM cannot say which root a portal belongs to, or tell an empty root from one that is gone. React can. */
const keyOf = (node: object, prefix: string) => Object.keys(node).find((key) => key.startsWith(prefix))

export interface App {
  isOnPage(): boolean
}

interface Fiber {
  return: Fiber | null
  stateNode?: { containerInfo?: Node }
}

const apps = /* @__PURE__ */ new WeakMap<object, App>()

function createApp(root: WeakRef<object>, container: WeakRef<Node>, key: string): App {
  return {
    isOnPage() {
      const node = container.deref()
      return !!node?.isConnected && Reflect.get(node, key)?.stateNode === root.deref() && !!root.deref()
    },
  }
}

export function appAround(element: Element) {
  let fiber: Fiber | undefined = Reflect.get(element, keyOf(element, '__reactFiber$') ?? '')
  while (fiber?.return) fiber = fiber.return
  const root = fiber?.stateNode
  const container = root?.containerInfo
  const key = container && keyOf(container, '__reactContainer$')
  if (!root || !container || !key) return
  if (!apps.has(root)) apps.set(root, createApp(new WeakRef(root), new WeakRef(container), key))
  return apps.get(root)
}
