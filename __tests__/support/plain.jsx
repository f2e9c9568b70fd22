// What the browser tests of plain fields share.
import { userEvent } from 'vitest/browser'
import { frames, settled } from './browser'
import { pagers } from './editor'
import { trigger } from './fixtures'

export * from './form'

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
