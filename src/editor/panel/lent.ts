// A row that is not mounted has only outdated options, so it is saved with those that its list lends.

import { warn } from '../../store/warn'
import type { RevealError } from '../api'
import { isEquivalent } from '../draft/compare'
import { fieldAt } from '../draft/field-path'
import { toRevealError } from '../errors/normalize'
import { slotsOf } from '../form/contents'
import { andThen, type Soon } from '../saving/schema'
import type { Core, Lender } from './core'

export const refusal = (message: string): RevealError => ({ code: 'not-mounted', message })

export const NOT_SHOWN = 'No row on this page shows this draft, so it cannot be saved from here.'
const GONE = 'This no longer exists, so it cannot be saved.'
const CHANGED = 'This has been changed since you edited it. Go to it, and save it there.'

/** Plain fields are sent whole, and cannot be merged with a record. One that is named after a member can be compared. */
function hasOutdatedField({ fields }: Core, today: unknown) {
  return [...fields.savedFields()].some(([name, saved]) => {
    const member = fieldAt(today, name)
    if (fields.mirror.bound.has(name)) return member !== undefined && !isEquivalent(member, saved)
    const entries = [...slotsOf(saved).values()].flat()
    if (typeof member === 'boolean') return member !== (entries.length > 0 && entries.at(-1) !== 'false')
    const texts = [member].flat()
    const isText = texts.every((it) => it === null || typeof it === 'string' || typeof it === 'number')
    return isText && texts.join() !== entries.join()
  })
}

function takeValue(core: Core, lender: Lender, today: unknown) {
  if (today == null || core.record.hasOtherId({ ...core.options(), value: today })) return refusal(GONE)
  if (!lender.isOfItsKind(today)) return refusal(NOT_SHOWN)
  if (!core.hasValue()) return hasOutdatedField(core, today) ? refusal(CHANGED) : undefined
  core.draft.follow(today)
}

/** Brings the draft up to date, or says why it cannot be saved. `hasRules` if its schema and `getId` are still at hand. */
export function prepareLent(core: Core, lender: Lender | undefined, hasRules: boolean): Soon<RevealError | undefined> {
  const isEnough = !!lender?.onSave && (!!lender.getValue || !core.hasValue())
  if (process.env.NODE_ENV !== 'production' && !isEnough) {
    warn(
      core,
      "A row that is not mounted has only outdated options, so its draft was not saved. Lend it today's, with useRevealDrafts(group, { onSave(draft, key), getValue(key) }).",
    )
  }
  if (!isEnough || !hasRules || !lender.mayBeItsOwn) return refusal(NOT_SHOWN)
  if (!lender.getValue) return
  try {
    const prepared = andThen(lender.getValue(lender.key), (today) => takeValue(core, lender, today))
    return prepared instanceof Promise ? prepared.catch((thrown) => toRevealError(thrown)) : prepared
  } catch (thrown) {
    return toRevealError(thrown)
  }
}
