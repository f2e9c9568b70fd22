import * as React from 'react'
import { flushAfterCommit } from '../dom/after-commit'
import type { Job } from '../store/queue'

/**
 * Calls `onCommit(value)` in the layout phase of each commit, and `onCommit(null)` as its cleanup.
 * Unlike `useLayoutEffect`, an imperative handle draws no warning from React 18's server renderer.
 */
export function useCommit<Value>(value: Value, onCommit: (value: Value | null) => void, onPassiveCleanup?: Job) {
  React.useImperativeHandle(onCommit, () => value)
  React.useEffect(() => {
    flushAfterCommit()
    return onPassiveCleanup
  })
}
