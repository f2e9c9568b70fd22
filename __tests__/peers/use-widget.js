import { userEvent } from 'vitest/browser'
import { frames, until } from '../support/browser'

const findOption = (text) => [...document.querySelectorAll('[role=option]')].find((it) => it.textContent === text)

/** Takes a widget's `steps`, as a user does, in the element `box`. */
export async function change(box, steps) {
  for (const { click, option, on, keys } of steps) {
    if (click) await userEvent.click(box.querySelector(click))
    if (option) await userEvent.click(await until(() => findOption(option)))
    if (on) {
      box.querySelector(on).focus()
      await userEvent.keyboard(keys)
    }
    await frames(2)
  }
  // A modal popup keeps the rest of the page out of reach until it has gone.
  await until(() => !findOption('team')?.checkVisibility() && document.body.style.pointerEvents !== 'none')
}
