// What the browser tests of plain fields share.
import { hydrateRoot } from 'react-dom/client'
import { renderToString } from 'react-dom/server'
import { userEvent } from 'vitest/browser'
import { frames, settled } from './browser'
import { pagers } from './editor'
import { trigger } from './fixtures'

export * from './form'

/** Puts the server's HTML in the page, and hydrates it. */
export function hydrate(ui) {
  const container = document.body.appendChild(document.createElement('div'))
  container.innerHTML = renderToString(ui)
  const root = hydrateRoot(container, ui)
  onTestFinished(() => {
    root.unmount()
    container.remove()
  })
}

export async function toggle(name) {
  trigger(name).click()
  await settled()
  await frames(2)
}

export async function reopen(name) {
  await toggle(name)
  await toggle(name)
}

/** Unmounts a `PagedRow`, and mounts it again. */
export async function remount(name = 'a') {
  for (const isShown of [false, true]) {
    pagers[name](isShown)
    await frames(3)
  }
}

export function typeIn(element, text) {
  element.focus()
  element.setSelectionRange(99, 99)
  return userEvent.keyboard(text)
}
