/** Counts the changes to those fields that a caller has read, so that it renders for no others. */
export function trackReads<State>(getState: () => State) {
  const seen: Partial<State> = {}
  let version = 0
  return {
    /** Reads from `state` in place of the live one, if it is given. */
    read<Name extends keyof State>(name: Name, state = getState()) {
      if (!(name in seen)) seen[name] = state[name]
      return state[name]
    },
    getSnapshot() {
      for (const name in seen) {
        const value = getState()[name]
        if (!Object.is(seen[name], value)) version++
        seen[name] = value
      }
      return version
    },
  }
}
