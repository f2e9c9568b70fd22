/** Where a panel is on its way round: `closed → opening → open → closing → closed`. */
export type RevealPhase = 'closed' | 'opening' | 'open' | 'closing'

export const isMoving = (phase: RevealPhase) => phase === 'opening' || phase === 'closing'

export const restingPhase = (isOpen: boolean): RevealPhase => (isOpen ? 'open' : 'closed')

export const movingPhase = (isOpen: boolean): RevealPhase => (isOpen ? 'opening' : 'closing')
