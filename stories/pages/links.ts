import { SELECT_STORY } from 'storybook/internal/core-events'
import { addons } from 'storybook/preview-api'

const STORY_PATH = '/story/'

export const hrefOf = (storyId: string, anchor = '') => `./?path=${STORY_PATH}${storyId}${anchor && `#${anchor}`}`

const playground = window.parent
const address = () => playground.location.search + playground.location.hash
const shownStory = () => new URLSearchParams(location.search).get('id')

/** How far the reader had scrolled at this address. It is stored, since Back and Forward may load the frame again. */
const placeKey = () => `place:${address()}`
const lastPlace = () => Number(sessionStorage.getItem(placeKey()))

/** A link's anchor is stored on its way, since Storybook loads the frame again if the last story is still busy. */
const anchorKey = (storyId = shownStory()) => `anchor:${storyId}`
const linkedAnchor = () => sessionStorage.getItem(anchorKey())

/** Where the page that is about to be shown should start: at an anchor, or at a distance from its top. */
let dueStart: string | number = linkedAnchor() ?? (lastPlace() || playground.location.hash.slice(1))

export function scrollToStart() {
  const start = dueStart
  dueStart = ''
  sessionStorage.removeItem(anchorKey())
  // A frame later, since Storybook scrolls a new story to its top.
  requestAnimationFrame(() => {
    if (typeof start === 'number') scrollTo(0, start)
    else document.getElementById(decodeURIComponent(start))?.scrollIntoView()
  })
}

addEventListener('scroll', () => {
  // The page that is leaving scrolls as it goes, under the address of the next.
  const isChangingPage = dueStart !== ''
  if (!isChangingPage) sessionStorage.setItem(placeKey(), String(scrollY))
})

playground.addEventListener('popstate', ({ isTrusted }) => {
  if (!isTrusted) return
  dueStart = lastPlace()
  const isSamePage = new URLSearchParams(playground.location.search).get('path') === STORY_PATH + shownStory()
  if (isSamePage) scrollToStart()
})

/** Follows a link to a story without loading the playground again. */
export function followLink(event: MouseEvent) {
  const link = (event.target as Element).closest('a')
  const path = link && new URL(link.href).searchParams.get('path')
  if (!path || event.ctrlKey || event.metaKey || event.shiftKey || playground === window) return
  event.preventDefault()
  const storyId = path.slice(STORY_PATH.length)
  dueStart = link.hash.slice(1)
  if (storyId !== shownStory()) {
    sessionStorage.setItem(anchorKey(storyId), dueStart)
    addons.getChannel().emit(SELECT_STORY, { storyId })
    return
  }
  playground.history.pushState(playground.history.state, '', playground.location.search + link.hash)
  scrollToStart()
}
