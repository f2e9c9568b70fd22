// A field's name is a path, and apps and servers each spell that in their own way.

import { type Id, type IdOf, itemsById } from './ids'
import { hasMembers, isPlainObject } from './structure'

type Leaf =
  string | number | boolean | bigint | symbol | Date | Blob | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>

type Dotted<Name> = Name extends `${infer Head}[${infer Key}]${infer Rest}`
  ? Dotted<`${Head}${Head extends '' ? '' : Key extends '' ? '' : '.'}${Key}${Rest}`>
  : Name

/** The keys that a path may go on with. */
type KeyOf<Value> = Value extends Leaf
  ? never
  : Value extends readonly unknown[]
    ? `${number}`
    : {
        [Key in keyof Value]-?: Value[Key] extends (...args: never) => unknown ? never : `${Key & (string | number)}`
      }[keyof Value]

type Child<Value, Key> = Value extends readonly (infer Item)[]
  ? Item
  : Key extends keyof Value
    ? Value[Key]
    : Key extends `${infer Index extends number & keyof Value}`
      ? Value[Index]
      : never

/** Follows the one path that it is given, and never lists them all, so a recursive type costs no more than any other. */
type At<Value, Name> = unknown extends Value
  ? Value
  : Value extends null | undefined
    ? never
    : Name extends KeyOf<Value> & (string extends keyof Value ? SingleStep<Name> : unknown)
      ? Child<Value, Name>
      : Name extends `${infer Head}.${infer Rest}`
        ? Head extends KeyOf<Value>
          ? At<Child<Value, Head>, Rest>
          : never
        : never

type SingleStep<Name> = Name extends `${string}.${string}` ? never : Name

/** The paths that could have been meant, from the last step that is right. An editor offers these as completions. */
type Nearest<Value, Name> = Name extends `${infer Head extends KeyOf<NonNullable<Value>>}.${infer Rest}`
  ? `${Head}.${Nearest<At<Value, Head>, Rest> & string}`
  : KeyOf<NonNullable<Value>>

/** The type of what is at a path in `Draft`. */
export type RevealFieldValue<Draft, Path extends string> = [At<Draft, Path>] extends [never]
  ? At<Draft, Dotted<Path>>
  : At<Draft, Path>

/** `Path`, if `Draft` has it. As the type of a parameter, it refuses any other. */
export type RevealFieldPath<Draft, Path extends string> = Path extends unknown
  ? [RevealFieldValue<Draft, Path>] extends [never]
    ? Nearest<Draft, Dotted<Path>>
    : Path
  : never

/** A name with more steps is one key. */
const MAX_STEPS = 100

/** `lines[0].qty`, `lines.0.qty` and `lines[0][qty]` all have the same steps. */
export const stepsOf = (name: string) => name.split(/[.[\]]/).filter(Boolean)

/** The one spelling by which names are compared. */
export const dotted = (name: string) => stepsOf(name).join('.')

/** Whether a control or a field is `name`, or a part of it. */
export function isNamed(name: string) {
  const whole = dotted(name)
  return (part: { name: string }) => part.name === name || `${dotted(part.name)}.`.startsWith(`${whole}.`)
}

export const isIndex = (key: string) => /^\d+$/.test(key)

const hasKey = (parent: unknown, key: string) => hasMembers(parent) && Object.hasOwn(parent, key)

/** An instance's getters count as its members, and nothing that all objects inherit does. */
export function childAt(parent: unknown, key: string): unknown {
  if (Array.isArray(parent)) return isIndex(key) ? parent[Number(key)] : undefined
  if (!hasMembers(parent)) return
  return Object.hasOwn(parent, key) || !(isPlainObject(parent) || key in Object.prototype) ? parent[key] : undefined
}

/** The keys by which `name` leads into `value`. One that is itself dotted wins over its steps. */
export function keysTo(value: unknown, name: string) {
  const steps = hasKey(value, name) ? [] : stepsOf(name)
  if (!steps.length || steps.length > MAX_STEPS) return [name]
  const keys: string[] = []
  let node = value
  while (steps.length) {
    let count = steps.length
    while (count > 1 && !hasKey(node, steps.slice(0, count).join('.'))) count--
    const key = steps.splice(0, count).join('.')
    keys.push(key)
    node = childAt(node, key)
  }
  return keys
}

export const fieldAt = (value: unknown, name: string) => keysTo(value, name).reduce(childAt, value)

/**
 * Makes a function that gives the field's name in a later value, where its lines may have moved, or nothing if one has
 * gone. `mayBeRenamed` takes a line with a new id in the same place for the same line.
 */
export function followField(value: unknown, name: string, idOf: IdOf, mayBeRenamed = false) {
  const keys = keysTo(value, name)
  const parentAt = (depth: number) => keys.slice(0, depth).reduce(childAt, value)
  const idsAlong = keys.map((_, depth) => [...(itemsById(parentAt(depth), idOf)?.keys() ?? [])])

  function keyIn(node: unknown, key: string, ids: Id[]) {
    const id = ids[Number(key)]
    if (id === undefined || !Array.isArray(node)) return key
    const index = node.findIndex((item) => idOf(item) === id)
    const successor = idOf(childAt(node, key))
    if (index >= 0) return `${index}`
    return mayBeRenamed && successor !== undefined && !ids.includes(successor) ? key : undefined
  }

  return (later: unknown) => {
    const found: string[] = []
    let node = later
    for (const [depth, last] of keys.entries()) {
      const key = keyIn(node, last, idsAlong[depth] ?? [])
      if (key === undefined) return
      found.push(key)
      node = childAt(node, key)
    }
    return found.every((key, depth) => key === keys[depth]) ? name : found.join('.')
  }
}
