// The page's panels in order, for telling apart those that look alike.

import { afterCommit } from '../../dom/after-commit'
import { chain } from '../../dom/tree'
import { containerOf, panelOfElement } from '../../panel/ancestry'
import type { Panel } from '../../panel/model'
import type { RevealKey } from '../../store/group/api'
import { groupBy } from '../draft/structure'

/** A panel's place among its peers: those with the same `value`, or with none, that are nested as deeply. */
export interface Seat {
  kind: string
  index: number
  count: number
}

export const keyOfPanel = (panel: Panel): RevealKey | undefined => panel.options.value ?? undefined

const kindOf = (panel: Panel) => JSON.stringify([keyOfPanel(panel), chain(panel, containerOf).length])

let census: { peers: Map<string, Panel[]>; seats: Map<Panel, Seat> } | undefined

/** One count serves all the drafts of a commit. */
function take() {
  if (census) return census
  const parts = [...document.querySelectorAll('[data-part],[aria-expanded]')]
  const peers = groupBy(new Set(parts.flatMap((part) => panelOfElement.get(part) ?? [])), kindOf)
  const seats = [...peers].flatMap(([kind, panels]) =>
    panels.map((panel, index) => [panel, { kind, index, count: panels.length }] as const),
  )
  census = { peers, seats: new Map(seats) }
  afterCommit(() => {
    census = undefined
  })
  return census
}

export const seatOf = (panel: Panel) => take().seats.get(panel)

export const peersAt = ({ kind }: Seat) => take().peers.get(kind) ?? []
