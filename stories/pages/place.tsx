// The browser cannot restore the reader's place, since all pages share one frame, and one entry of its history.
import type { Decorator } from '@storybook/react-vite'
import { type ReactNode, useEffect, useRef } from 'react'
import { NAVIGATE_URL } from 'storybook/internal/core-events'
import { addons } from 'storybook/preview-api'
import { pathOf, placeKey, playground, shownPath } from './links'

// By this event Storybook scrolls to the address's fragment as a story is shown, even if the reader had since moved on.
addons.getChannel().removeAllListeners(NAVIGATE_URL)

function keepPlace(page: HTMLElement, storyId: string) {
  const controller = new AbortController()
  let restoredKey: string | undefined

  /** The address changes before the page does, and Storybook hides a page while it prepares the next. */
  const isShown = () => [null, pathOf(storyId)].includes(shownPath()) && page.offsetHeight > 0

  function restore() {
    if (!isShown()) restoredKey = undefined
    if (!isShown() || restoredKey === placeKey()) return
    restoredKey = placeKey()
    const place = sessionStorage.getItem(restoredKey)
    const anchor = document.getElementById(decodeURIComponent(playground.location.hash.slice(1)))
    if (anchor && place === null) anchor.scrollIntoView()
    else scrollTo(0, Number(place))
  }

  function store() {
    if (isShown() && restoredKey === placeKey()) sessionStorage.setItem(restoredKey, String(scrollY))
  }

  const observer = new ResizeObserver(restore)
  observer.observe(page)
  playground.addEventListener('popstate', restore, controller)
  addEventListener('scroll', store, controller)
  return () => {
    observer.disconnect()
    controller.abort()
  }
}

function Page({ storyId, children }: { storyId: string; children: ReactNode }) {
  const ref = useRef<HTMLDivElement>(null)
  useEffect(() => keepPlace(ref.current, storyId), [storyId])
  return <div ref={ref}>{children}</div>
}

/** Starts a page at its anchor, and after Back or Forward where the reader left it. */
export const withPlace: Decorator = (Story, { id }) => (
  <Page storyId={id}>
    <Story />
  </Page>
)
