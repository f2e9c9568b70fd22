import { useState, useSyncExternalStore } from 'react'

function createStore() {
  const listeners = new Map()
  let open = new Set()
  const set = (next) => {
    const changed = [...open, ...next]
    open = next
    for (const key of changed) listeners.get(key)?.()
  }
  return {
    has: (key) => open.has(key),
    toggle: (key) => set(new Set(open.has(key) ? [] : [key])),
    openAll: () => set(new Set(listeners.keys())),
    subscriber: (key) => (listener) => {
      listeners.set(key, listener)
      return () => listeners.delete(key)
    },
  }
}

function Item({ store, value }) {
  const [subscribe] = useState(() => store.subscriber(value))
  const read = () => store.has(value)
  const isOpen = useSyncExternalStore(subscribe, read, read)
  return (
    <div>
      <h3>
        <button type="button" aria-expanded={isOpen} onClick={() => store.toggle(value)}>
          Item {value}
        </button>
      </h3>
      {isOpen && (
        <div>
          <p>Text {value}</p>
        </div>
      )}
    </div>
  )
}

export default function List({ keys, controls }) {
  const [store] = useState(createStore)
  controls.openAll = store.openAll
  return keys.map((key) => <Item key={key} store={store} value={key} />)
}
