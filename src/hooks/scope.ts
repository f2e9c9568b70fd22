'use client'
import * as React from 'react'
import type { Scope } from '../panel/model'
import type { RevealGroupStore } from '../store/group/api'

export interface TreeScope extends Scope {
  group?: RevealGroupStore
  /** Whether the form around this place sends whatever fields it has. */
  isInPlainForm?: boolean
}

/** Provided by the components. A toggle never changes it. */
export const ScopeContext = /* @__PURE__ */ React.createContext<TreeScope>({})
