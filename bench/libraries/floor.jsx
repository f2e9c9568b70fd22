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

function AnimatedContent({ isOpen, children }) {
  const [isMounted, setMounted] = useState(isOpen)
  if (isOpen && !isMounted) setMounted(true)
  return (
    isMounted && (
      <div className="content" data-closed={isOpen ? undefined : ''} onTransitionEnd={() => setMounted(isOpen)}>
        {children}
      </div>
    )
  )
}

function Item({ store, value, isAnimated }) {
  const [subscribe] = useState(() => store.subscriber(value))
  const read = () => store.has(value)
  const isOpen = useSyncExternalStore(subscribe, read, read)
  const text = <p>Text {value}</p>
  return (
    <div className="card">
      <h3>
        <button type="button" aria-expanded={isOpen} onClick={() => store.toggle(value)}>
          Item {value}
        </button>
      </h3>
      {isAnimated ? (
        <AnimatedContent isOpen={isOpen}>{text}</AnimatedContent>
      ) : (
        isOpen && <div className="content">{text}</div>
      )}
    </div>
  )
}

export default function List({ mapRows, controls, isAnimated }) {
  const [store] = useState(createStore)
  controls.openAll = store.openAll
  return mapRows((key) => <Item key={key} store={store} value={key} isAnimated={isAnimated} />)
}
