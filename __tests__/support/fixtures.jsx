import { useReveal, useRevealGroup } from 'reveal-hooks'

/** Returns what has been logged, which would otherwise fail the test. */
export const takeLogs = () => globalThis.testLogs.splice(0).join('\n')

export const $ = (name, root = document) => root.querySelector(`[data-testid="${name}"]`)
export const trigger = (name = 'a') => $(`${name}-trigger`)
export const content = (name = 'a') => $(`${name}-content`)
export const closer = (name = 'a') => $(`${name}-close`)
export const phase = (name = 'a') => trigger(name).dataset.phase
export const openNames = () =>
  [...document.querySelectorAll('[aria-expanded=true]')].map((it) => it.dataset.testid.replace('-trigger', ''))

/** The latest result of each `Item` by name, and of the `Group` as `group`. */
export const api = {}

/** A panel from the hooks alone, as a design system would write it. */
export function Item({ name = 'a', children, top, contentProps, triggerProps, rootProps, onRender, ...options }) {
  const reveal = useReveal(options)
  api[name] = reveal
  onRender?.(name)
  return (
    <div {...reveal.getRootProps({ 'data-testid': name, ...rootProps })}>
      <button {...reveal.getTriggerProps({ 'data-testid': `${name}-trigger`, ...triggerProps })}>{name}</button>
      {top}
      {reveal.isMounted && (
        <div {...reveal.getContentProps({ 'data-testid': `${name}-content`, ...contentProps })}>
          {children}
          <button
            {...reveal.getCloseProps({ 'data-testid': `${name}-close`, style: { display: 'block', height: 20 } })}
          >
            Close {name}
          </button>
        </div>
      )}
      <div data-testid={`${name}-bottom`} />
    </div>
  )
}

/** A group of `Item`s. `items` has options by key, and `each` those common to all. */
export function Group({ keys = ['a', 'b', 'c'], items = {}, each, ...options }) {
  const group = useRevealGroup(options)
  api.group = group
  return (
    <div {...group.getRootProps()}>
      {keys.map((key) => (
        <Item key={key} name={key} group={group.store} value={key} {...each} {...items[key]} />
      ))}
    </div>
  )
}

export const Block = ({ height, ...style }) => <div style={{ height, flex: 'none', ...style }} />

/** A guard or driver whose answers the test gives by hand. */
export function deferred() {
  const ask = (...args) => new Promise((resolve, reject) => ask.calls.push({ args, resolve, reject }))
  ask.calls = []
  return ask
}

const never = new Promise(() => {})

/** Has the Suspense boundary around it hide its children, for as long as `when` holds. */
export function Suspend({ when = true }) {
  if (when) throw never
  return null
}
