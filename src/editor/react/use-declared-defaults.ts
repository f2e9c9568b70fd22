'use client'
import {
  cloneElement,
  createElement,
  Fragment,
  isValidElement,
  type ReactNode,
  useEffect,
  useMemo,
  useReducer,
} from 'react'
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

interface Walk {
  declared: Declared
  found: Map<string, Declaration>
}

/** Nothing if none of them has changed. */
function arrangeChildren(children: ReactNode, place: string, walk: Walk) {
  const items: ReactNode[] = Array.isArray(children) ? children : [children]
  const arranged = items.map((item, index) => {
    // As React does, go by its key if it has one.
    const key = isValidElement(item) && item.key !== null ? JSON.stringify(item.key) : index
    return arrange(item, `${place}/${key}`, walk)
  })
  return arranged.every((item, index) => item === items[index]) ? undefined : arranged
}

/**
 * Notes the named children. Only those that have to change, and what is around them, are copied. Copies are passed
 * one by one, or React would ask for keys.
 */
function arrange(node: ReactNode, place: string, walk: Walk): ReactNode {
  if (Array.isArray(node)) {
    const items = arrangeChildren(node, place, walk)
    return items ? createElement(Fragment, null, ...items) : node
  }
  if (!isValidElement<Props & { children?: ReactNode }>(node)) return node
  const declaration = declarationOf(node.type, node.props)
  const { defaults, generation } = (declaration && walk.declared.propsFor(place, declaration)) ?? {}
  const children = arrangeChildren(node.props.children, place, walk)
  if (declaration) walk.found.set(place, declaration)
  if (!defaults && !generation && !children) return node
  const key = generation ? `${place} ${generation}` : undefined
  return cloneElement(node, { ...defaults, key }, ...(children ?? []))
}

/** Returns the function that has a plain form's uncontrolled widgets follow their `default…` props. */
export function useDeclaredDefaults(editor: Editor, formKey: string) {
  // biome-ignore lint/correctness/useExhaustiveDependencies: all the widgets are new with each key
  const declared = useMemo(() => createDeclared(editor.parts.draft, editor.parts.fields.mirror), [editor, formKey])
  const [, render] = useReducer((count: number) => count + 1, 0)
  const found = new Map<string, Declaration>()

  function judge() {
    if (!editor.hasValue() && editor.parts.publisher.batch(declared.judgeAll)) render()
  }
  useCommit(found, (committed) => {
    if (!committed) return
    declared.declare(committed)
    if (committed.size) afterCommit(judge)
  })
  useEffect(() => (found.size ? editor.subscribe(judge) : undefined))
  return (children: ReactNode) => (editor.hasValue() ? children : arrange(children, '', { declared, found }))
}
