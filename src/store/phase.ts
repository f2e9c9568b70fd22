/** Where a panel is on its way round: `closed → opening → open → closing → closed`. */
export type RevealPhase = 'closed' | 'opening' | 'open' | 'closing'

export const isMoving = (phase: RevealPhase) => phase === 'opening' || phase === 'closing'

export const restingPhase = (isOpen: boolean): RevealPhase => (isOpen ? 'open' : 'closed')

/** The phase that follows `phase` when the intent is `isOpen`. */
export const phaseToward = (phase: RevealPhase, isOpen: boolean): RevealPhase =>
  phase === restingPhase(isOpen) ? phase : isOpen ? 'opening' : 'closing'
