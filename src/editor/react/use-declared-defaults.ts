'use client'
import { cloneElement, isValidElement, type ReactNode, useEffect, useMemo, useReducer } from 'react'
import { afterCommit } from '../../dom/after-commit'
import { useCommit } from '../../hooks/use-commit'
import type { Props } from '../../panel/model'
import { isJson } from '../draft/json'
import type { Editor } from '../editor'
import { createDeclared, type Declaration, type Declared } from '../form/declared'

function declarationOf(type: unknown, props: Props): Declaration | undefined {
  if (typeof type === 'string' || typeof props.name !== 'string') return
  const defaults = Object.entries(props).filter(([key]) => /^default[A-Z]/.test(key))
  if (!defaults.length || !defaults.every(([, value]) => value === undefined || isJson(value))) return
  return { name: props.name, defaults: Object.fromEntries(defaults), hasChildren: props.children != null }
}

/** Notes the named children in `found`. Only those that have to change, and what is around them, are copied. */
function arrange(node: ReactNode, position: string, declared: Declared, found: Map<string, Declaration>): ReactNode {
  if (Array.isArray(node)) {
    const items = node.map((item, index) => arrange(item, `${position}/${index}`, declared, found))
    return items.every((item, index) => item === node[index]) ? node : items
  }
  if (!isValidElement<Props & { children?: ReactNode }>(node)) return node
  // As React does, go by its key if it has one.
  const place = node.key === null ? position : position.replace(/\d*$/, '') + JSON.stringify(node.key)
  const declaration = declarationOf(node.type, node.props)
  const { defaults, generation } = (declaration && declared.propsFor(place, declaration)) ?? {}
  const children = arrange(node.props.children, `${place}>`, declared, found)
  if (declaration) found.set(place, declaration)
  if (!defaults && !generation && children === node.props.children) return node
  const key = generation ? `${place} ${generation}` : (node.key ?? undefined)
  const props = { ...defaults, key }
  if (children === node.props.children) return cloneElement(node, props)
  // Spread, or React would ask for keys on children that were written out one by one.
  return cloneElement(node, props, ...[children].flat())
}

/** Returns the function that has a plain form's uncontrolled widgets follow their `default…` props. */
export function useDeclaredDefaults(editor: Editor, formKey: string) {
  // biome-ignore lint/correctness/useExhaustiveDependencies: all the widgets are new with each key
  const declared = useMemo(() => createDeclared(editor.draft, editor.fields.mirror), [editor, formKey])
  const [, render] = useReducer((count: number) => count + 1, 0)
  const found = new Map<string, Declaration>()

  function judge() {
    if (!editor.hasValue() && editor.publisher.batch(declared.judgeAll)) render()
  }
  useCommit(found, (committed) => {
    if (!committed) return
    declared.declare(committed)
    if (committed.size) afterCommit(judge)
  })
  useEffect(() => (found.size ? editor.subscribe(judge) : undefined))
  return (children: ReactNode) => (editor.hasValue() ? children : arrange(children, '', declared, found))
}
