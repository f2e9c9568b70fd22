import type { Props } from '../panel/model'

/** Divides props into those with one of `names` and the rest. */
export function split<Picked>(props: object, names: Set<string>) {
  const picked: Props = {}
  const rest: Props = {}
  for (const name in props) (names.has(name) ? picked : rest)[name] = (props as Props)[name]
  return [picked as Picked, rest] as const
}
