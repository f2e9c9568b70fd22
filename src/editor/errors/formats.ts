// The formats in which servers say what is wrong. To add one, add a row to `FORMATS`.

import { hasMembers, isPlainObject, type Members } from '../draft/structure'
import { textOf } from './text'

/** A message about the field at a dotted path or, with none, about the whole. */
export type Fault = [path: string, message: string]

/** A body that is nested deeper, or has more parts, gives the general message. */
const MAX_DEPTH = 20
const MAX_PARTS = 10_000

const INVALID = 'This is not valid.'

/** The keys under which zod, Django and Rails put what is about the object itself. */
const OWN_KEYS = new Set(['_errors', 'formErrors', 'fieldErrors', 'non_field_errors', '__all__', 'base'])

/** `treeifyError` of zod wraps each object and list in these. */
const ZOD_KEYS = new Set(['errors', 'properties', 'items'])

const isZodTree = (node: Members) => Array.isArray(node.errors) && Object.keys(node).every((key) => ZOD_KEYS.has(key))

const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : [])

const messageOf = (item: unknown) => {
  const { message, msg, defaultMessage, detail, title } = Object(item)
  return textOf(item) ?? textOf(message) ?? textOf(msg) ?? textOf(defaultMessage) ?? textOf(detail) ?? textOf(title)
}

/** `{ email: ['…'], lines: [{}, { qty: ['…'] }] }` */
function faultsInTree(tree: unknown, needsLists = false) {
  const faults: Fault[] = []
  let parts = 0
  function visit(node: unknown, path: string[], depth: number, isListed = false) {
    if (depth > MAX_DEPTH || ++parts > MAX_PARTS) throw new RangeError('Too large to be an error.')
    const message = textOf(node) ?? textOf(Object(node).message)
    if (message && (isListed || !needsLists)) faults.push([path.join('.'), message])
    else if (Array.isArray(node)) {
      // A list has either one field's messages, or the faults of each line.
      for (const [index, item] of node.entries())
        visit(item, messageOf(item) ? path : [...path, `${index}`], depth + 1, true)
    } else if (hasMembers(node)) visitMembers(node, path, depth)
  }
  function visitMembers(node: Members, path: string[], depth: number) {
    const ownKeys = isZodTree(node) ? ZOD_KEYS : OWN_KEYS
    for (const [key, child] of Object.entries(node)) visit(child, ownKeys.has(key) ? path : [...path, key], depth + 1)
  }
  if (hasMembers(tree)) visitMembers(tree, [], 0)
  return faults
}

/** `[{ message, … }]`, where `pathOf` finds each one's field. */
function faultsInList(list: unknown, pathOf: (item: Members) => unknown) {
  if (listOf(list).length > MAX_PARTS) throw new RangeError('Too large to be an error.')
  return listOf(list).flatMap((item): Fault[] => {
    const steps = [pathOf(Object(item)) ?? []].flat().map((step) => Object(step).key ?? step)
    const path = steps.filter((step) => typeof step === 'string' || typeof step === 'number').join('.')
    const message = messageOf(item) ?? (path && INVALID)
    return message ? [[path, message]] : []
  })
}

function pathOfPointer(pointer: unknown) {
  if (typeof pointer !== 'string') return
  const steps = pointer.replace(/^#?(\/data(\/attributes|\/relationships|$))?\/?/, '').split('/')
  return steps.map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'))
}

function pathOfError({ pointer, source, field, name, path }: Members) {
  // In GraphQL a `path` is a list, and leads to a part of the query.
  return pathOfPointer(pointer ?? Object(source).pointer) ?? textOf(field) ?? textOf(path) ?? textOf(name)
}

/** Ours: each member is a field, whatever is in it. */
function ownFields({ fields }: Members) {
  if (!hasMembers(fields)) return faultsInList(fields, pathOfError).filter(([path]) => path)
  const listed = Object.entries(fields).filter(([name, fault]) => name && fault && Object(fault).length !== 0)
  return listed.flatMap(([name, fault]): Fault[] => {
    const messages = [fault].flat().flatMap((it) => messageOf(it) ?? [])
    return (messages.length ? messages : [INVALID]).map((message) => [name, message])
  })
}

/** With no key to say so, only lists of text can be told for faults. */
function bareFields(body: Members) {
  const isBare =
    isPlainObject(body) &&
    !hasMembers(body.error ?? body.data) &&
    Object.values(body).every((it) => typeof it === 'object')
  return isBare ? faultsInTree(body, true) : []
}

const FORMATS: Record<string, (body: Members) => Fault[]> = {
  RevealError: ownFields,
  'Standard Schema': ({ issues, details }) => faultsInList(issues ?? details, ({ path }) => path),
  treeifyError: (body) => (body.properties && isZodTree(body) ? faultsInTree(body) : []),
  'RFC 9457, JSON:API, Spring': ({ errors }) => faultsInList(errors, pathOfError),
  GraphQL: ({ graphQLErrors }) => faultsInList(graphQLErrors, () => []),
  'Laravel, ASP.NET, Next.js': ({ errors }) => faultsInTree(errors),
  'next-safe-action': ({ validationErrors }) => faultsInTree(validationErrors),
  FastAPI: ({ detail }) => faultsInList(hasMembers(detail) ? [detail] : detail, ({ loc }) => listOf(loc).slice(1)),
  NestJS: ({ message, statusCode }) => (statusCode ? faultsInList(message, () => []) : []),
  'Rails, Django REST framework': bareFields,
}

/** By the first format that finds any. Throws if the body is too large. */
export function faultsIn(body: unknown): Fault[] {
  // zod puts its issues in an error's message as a bare list, and Django REST framework may send one of texts.
  const members = Array.isArray(body) ? { issues: body } : Object(body)
  for (const format of Object.values(FORMATS)) {
    const faults = format(members)
    if (faults.length) return faults
  }
  return []
}
