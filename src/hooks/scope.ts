'use client'
import * as React from 'react'
import type { Scope } from '../panel/model'
import type { RevealGroupStore } from '../store/group/api'

export interface TreeScope extends Scope {
  group?: RevealGroupStore
}

/** Provided by the components. It holds stores only, so a toggle never changes it. */
export const ScopeContext = /* @__PURE__ */ React.createContext<TreeScope>({})
