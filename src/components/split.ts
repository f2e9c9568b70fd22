import type { Props } from '../dom/panel'

/** Divides props into those with one of `names` and the rest. */
export function split<Picked>(props: object, names: Set<string>) {
  const picked: Props = {}
  const rest: Props = {}
  for (const [name, value] of Object.entries(props)) (names.has(name) ? picked : rest)[name] = value
  return [picked as Picked, rest] as const
}
