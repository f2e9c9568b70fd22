'use client'
import * as React from 'react'
import type { Job } from '../../store/queue'
import type { FormSource } from '../form/form'

/**
 * The action that `useActionState` returns ends at once, with its work still to do. React commits all the updates of
 * a transition together, and only when that work is done, so an update of our own tells us when.
 */
export function useActionRunner(): FormSource['runAction'] {
  const [onCommit, setOnCommit] = React.useState<Job>()
  const [runner] = React.useState(() => {
    const waiting = new Set<Job>()
    let isMounted = false

    const release = () => {
      for (const resolve of waiting) resolve()
      waiting.clear()
    }
    function untilCommitted() {
      return new Promise<void>((resolve) => {
        if (!isMounted) return resolve()
        waiting.add(resolve)
        setOnCommit(() => () => release())
      })
    }
    return {
      mount() {
        isMounted = true
        return () => {
          isMounted = false
          release()
        }
      },
      runAction: (work: () => unknown) =>
        new Promise((resolve) => {
          React.startTransition(async () => {
            const committed = untilCommitted()
            const working = (async () => work())()
            // Its failure is the editor's to show, and no error boundary's.
            await working.catch(() => {})
            resolve(committed.then(() => working))
          })
        }),
    }
  })
  React.useInsertionEffect(runner.mount, [])
  React.useInsertionEffect(() => onCommit?.(), [onCommit])
  return runner.runAction
}
