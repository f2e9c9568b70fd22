// A schema lists what may be edited, and seldom an id, a version or a line's price, which the server still needs.

import { type IdOf, itemsById } from '../draft/ids'
import { isPlainObject, memberOf } from '../draft/structure'

/** One part of the record, as the schema has made it, as it was given, and as it is saved. */
interface Versions {
  output: unknown
  input: unknown
  saved: unknown
}

function restoreItems(outputs: unknown[], inputs: unknown[], saved: unknown, idOf: IdOf) {
  const [inputById, savedById] = [itemsById(inputs, idOf), itemsById(saved, idOf)]
  const isAligned = outputs.length === inputs.length
  return outputs.map((output, index) => {
    const ownId = idOf(output)
    const input = ownId === undefined ? isAligned && inputs[index] : inputById?.get(ownId)
    const id = idOf(input)
    // With no id to go by, any saved item shows which members are the server's.
    const savedItem = id === undefined ? memberOf(saved, '0') : savedById?.get(id)
    return restore({ output, input, saved: savedItem }, idOf)
  })
}

/** Puts back the members that are saved. What the user's form has added stays out. */
function restore({ output, input, saved }: Versions, idOf: IdOf): unknown {
  if (output === input) return output
  if (Array.isArray(output) && Array.isArray(input)) return restoreItems(output, input, saved, idOf)
  if (!isPlainObject(output) || !isPlainObject(input) || !isPlainObject(saved)) return output
  const stripped = Object.entries(input).filter(([key]) => Object.hasOwn(saved, key))
  const listed = Object.entries(output).map(([key, member]) => [
    key,
    restore({ output: member, input: memberOf(input, key), saved: memberOf(saved, key) }, idOf),
  ])
  return Object.fromEntries([...stripped, ...listed])
}

/** At the top level, all that was stripped is put back. */
export function withStripped(versions: Versions, idOf: IdOf) {
  const output = restore(versions, idOf)
  return isPlainObject(output) && isPlainObject(versions.input) ? { ...versions.input, ...output } : output
}
