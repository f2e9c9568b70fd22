const STORY_PATH = '/story/'

export const hrefOf = (storyId: string, anchor = '') => `./?path=${STORY_PATH}${storyId}${anchor && `#${anchor}`}`

const playground = window.parent
const address = () => playground.location.search + playground.location.hash
const shownStory = () => new URLSearchParams(location.search).get('id')

/** Storybook's router numbers the entries of the history. */
const entryIndex = (): number => playground.history.state?.idx ?? 0

/** How far the reader had scrolled in this entry. It is stored, since Back and Forward may load the frame again. */
const placeKey = () => `place:${entryIndex()}:${address()}`

function startOfEntry() {
  const place = sessionStorage.getItem(placeKey())
  return place === null ? playground.location.hash.slice(1) || 0 : Number(place)
}

/** The address changes at once, and the page some time later. */
function isPageOfAddress() {
  const path = new URLSearchParams(playground.location.search).get('path')
  return path === null || path === STORY_PATH + shownStory()
}

/** The entry whose place has been restored. Until then, any scrolling is that of a page that is coming or going. */
let restoredKey: string | undefined

export function scrollToStart() {
  restoredKey = undefined
  // A frame later, since Storybook scrolls a new story to its top.
  requestAnimationFrame(() => {
    if (!isPageOfAddress()) return
    const start = startOfEntry()
    if (typeof start === 'number') scrollTo(0, start)
    else document.getElementById(decodeURIComponent(start))?.scrollIntoView()
    restoredKey = placeKey()
  })
}

addEventListener('scroll', () => {
  if (restoredKey === placeKey() && isPageOfAddress()) sessionStorage.setItem(restoredKey, String(scrollY))
})

playground.addEventListener('popstate', () => {
  // Other stories have entries of their own, and are not to be scrolled.
  if (document.querySelector('.prose')) scrollToStart()
})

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
