'use client'
import * as React from 'react'
import type { Job } from '../../store/queue'
import type { FormSource } from '../form/form'

/** For how long an action's own result waits for the data that came with it to be rendered. */
const RENDER_MS = 250

const pause = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms))

/**
 * The action that `useActionState` returns ends at once, with its work still to do. React commits all the updates of
 * a transition together, and only when that work is done, so an update of our own tells us when.
 */
export function useActionRunner(): FormSource['runAction'] {
  const [onCommit, setOnCommit] = React.useState<Job>()
  const [runner] = React.useState(() => {
    const waiting = new Set<(hasCommitted: boolean) => void>()
    let isMounted = false

    function release(hasCommitted: boolean) {
      for (const resolve of waiting) resolve(hasCommitted)
      waiting.clear()
    }
    function untilCommitted() {
      return new Promise<boolean>((resolve) => {
        if (!isMounted) return resolve(false)
        waiting.add(resolve)
        setOnCommit(() => () => release(true))
      })
    }
    async function outcomeOf(work: () => unknown, committed: Promise<boolean>, mayReportLater: boolean) {
      const given = work()
      if (given === undefined) return (await committed) ? { returned: given } : undefined
      const returned = await given
      // React commits no transition while any action is running, and another row's may hang.
      await (mayReportLater && returned === undefined ? committed : Promise.race([committed, pause(RENDER_MS)]))
      return { returned }
    }
    const runAction: FormSource['runAction'] = (work, mayReportLater) =>
      new Promise((resolve) => {
        React.startTransition(async () => {
          let given: unknown
          function start() {
            given = work()
            return given
          }
          resolve(outcomeOf(start, untilCommitted(), mayReportLater))
          // Its failure is the editor's to show, and no error boundary's.
          await Promise.allSettled([given])
        })
      })
    return {
      runAction,
      mount() {
        isMounted = true
        return () => {
          isMounted = false
          release(false)
        }
      },
    }
  })
  React.useInsertionEffect(runner.mount, [])
  React.useInsertionEffect(() => onCommit?.(), [onCommit])
  return runner.runAction
}
