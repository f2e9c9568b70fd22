'use client'
import { createContext } from 'react'
import type { Panel } from '../../panel/model'
import type { Editor } from '../editor'

/** What `useRevealField` needs of an editor. */
export interface FieldSource {
  editor: Editor
  panel: Panel
  /** The `value` of the render in hand, which the editor will not have until its commit. */
  value: unknown
}

export const FormContext = /* @__PURE__ */ createContext<FieldSource | undefined>(undefined)

/** By a function of the result, which is still there if the caller has spread that into another object. */
export const fieldSources = /* @__PURE__ */ new WeakMap<object, FieldSource>()

export const sourceOfResult = (result: { getFormProps: object }) => fieldSources.get(result.getFormProps)
