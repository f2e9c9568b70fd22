export const playground = window.parent

export const pathOf = (storyId: string) => `/story/${storyId}`

export const hrefOf = (storyId: string, anchor = '') => `./?path=${pathOf(storyId)}${anchor && `#${anchor}`}`

/** Storybook's router numbers the entries of the history. */
const entryIndex = (): number => playground.history.state?.idx ?? 0

/** Where the reader's place in this entry is stored. Back and Forward may load the frame again. */
export const placeKey = () => `place:${entryIndex()}:${shownPath()}${playground.location.hash}`

export const shownPath = () => new URLSearchParams(playground.location.search).get('path')

/** Follows a link to a story without loading the playground again. */
export function followLink(event: MouseEvent) {
  const link = (event.target as Element).closest('a')
  const path = link && new URL(link.href).searchParams.get('path')
  if (!path || event.ctrlKey || event.metaKey || event.shiftKey || playground === window) return
  event.preventDefault()
  const search = playground.location.search.replace(/path=[^&]*/, `path=${path}`) || `?path=${path}`
  playground.history.pushState({ idx: entryIndex() + 1 }, '', search + link.hash)
  sessionStorage.removeItem(placeKey())
  playground.dispatchEvent(new PopStateEvent('popstate'))
}
