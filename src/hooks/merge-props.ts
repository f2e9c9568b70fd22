import type { Ref, RefCallback } from 'react'
import type { Props } from '../panel/model'

type AnyRef = NonNullable<Ref<unknown>>
type Handler = (event: { defaultPrevented?: boolean }) => void

function setRef(ref: AnyRef, node: unknown) {
  if (typeof ref === 'function') return ref(node)
  ref.current = node
}

const mergedRefs = /* @__PURE__ */ new WeakMap<AnyRef, WeakMap<AnyRef, RefCallback<unknown>>>()

/** The same two refs give the same callback, so React does not detach them in each render. */
function mergeRefs(ours: AnyRef, theirs: AnyRef) {
  const known = mergedRefs.get(ours) ?? new WeakMap<AnyRef, RefCallback<unknown>>()
  const merged: RefCallback<unknown> =
    known.get(theirs) ??
    ((node) => {
      const refs = [ours, theirs]
      const cleanups = refs.map((ref) => setRef(ref, node))
      // React 18 warns of a returned cleanup, so return one only if the caller did.
      if (!cleanups.some((cleanup) => typeof cleanup === 'function')) return
      return () => {
        for (const [index, ref] of refs.entries()) {
          const cleanup = cleanups[index]
          if (typeof cleanup === 'function') cleanup()
          else setRef(ref, null)
        }
      }
    })
  mergedRefs.set(ours, known.set(theirs, merged))
  return merged
}

function mergeProp(name: string, ours: unknown, theirs: unknown, canBeStopped: boolean) {
  if (!ours) return theirs
  if (name === 'style') return { ...(theirs as object), ...(ours as object) }
  if (name === 'className') return `${ours} ${theirs}`
  if (name === 'ref') return mergeRefs(ours as AnyRef, theirs as AnyRef)
  if (typeof ours !== 'function') return theirs
  const theirHandler = theirs as Handler
  return (event: Parameters<Handler>[0]) => {
    theirHandler(event)
    if (!canBeStopped || !event?.defaultPrevented) ours(event)
  }
}

/**
 * Adds `theirs` to `ours`, in place. Their handler runs first, and their plain values win.
 * Their `preventDefault()` stops our handler, except the one named `unstoppable`, which looks for itself.
 */
export function mergeProps(ours: Props, theirs: Props | undefined, unstoppable?: string) {
  for (const name in theirs) {
    const value = theirs[name]
    // Leftovers such as `onClick={cond && fn}` or `disabled={false}` must not wipe out what is there.
    if (value != null && (value !== false || !ours[name] || name.startsWith('aria-')))
      ours[name] = mergeProp(name, ours[name], value, name !== unstoppable)
  }
  return ours
}
