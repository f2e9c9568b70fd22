'use client'
import { createContext, useContext } from 'react'
import type { UseRevealResult } from '../hooks/reveal-result'

/** What `useRevealPanelState` returns: the nearest panel's `useReveal` result. */
export type RevealPanelState = UseRevealResult

/** What a function given as `content` or as children receives. */
export type RevealRenderProps = UseRevealResult

export const PanelContext = /* @__PURE__ */ createContext<UseRevealResult | undefined>(undefined)

export function outsidePanel(user: string): never {
  throw new Error(
    `reveal-hooks: ${user} is outside any panel. Render it inside a <RevealPanel> or a <RevealRoot>${user.startsWith('<') ? ", or pass a panel's store as `panel`" : ''}.`,
  )
}

/** The state, actions and prop getters of the nearest `RevealPanel` or `RevealRoot`. */
export const useRevealPanelState = (): RevealPanelState =>
  useContext(PanelContext) ?? outsidePanel('useRevealPanelState()')
