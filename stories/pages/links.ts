import { SELECT_STORY } from 'storybook/internal/core-events'
import { addons } from 'storybook/preview-api'

const STORY_PATH = '/story/'

export const hrefOf = (storyId: string, anchor = '') => `./?path=${STORY_PATH}${storyId}${anchor && `#${anchor}`}`

/** Where the page that is about to be shown should start. */
let dueAnchor = window.parent.location.hash.slice(1)

export function scrollToAnchor() {
  const target = document.getElementById(decodeURIComponent(dueAnchor))
  dueAnchor = ''
  // A frame later, since Storybook scrolls a new story to its top.
  if (target) requestAnimationFrame(() => target.scrollIntoView())
}

/** Follows a link to a story without loading the playground again. */
export function followLink(event: MouseEvent) {
  const link = (event.target as Element).closest('a')
  const path = link && new URL(link.href).searchParams.get('path')
  if (!path || event.ctrlKey || event.metaKey || event.shiftKey || window.parent === window) return
  event.preventDefault()
  const storyId = path.slice(STORY_PATH.length)
  dueAnchor = link.hash.slice(1)
  if (new URLSearchParams(location.search).get('id') === storyId) scrollToAnchor()
  else addons.getChannel().emit(SELECT_STORY, { storyId })
}
