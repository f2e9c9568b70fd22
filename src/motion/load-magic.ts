import type { RevealDriver } from '../animation/driver'
import { slide } from '../animation/slide'
import type { Feature } from '../panel/model'
import { warn } from '../store/warn'
import type { createMagic, MagicOptions } from './magic'

let magic: ReturnType<typeof createMagic> | undefined
let loading: Promise<void> | undefined

/** The import is caught, which is what lets a bundler build an app that has no `motion`. */
async function load() {
  try {
    const { spring } = await import('motion')
    const { createMagic } = await import('./magic')
    magic = createMagic(spring)
  } catch (error) {
    // Jest allows no `import()`, whatever is installed, and has nothing to animate either.
    if (process.env.NODE_ENV !== 'production' && !/\bvm\b|dynamic import callback/i.test(`${error}`)) {
      warn(
        load,
        `\`magicMotion\` could not load \`motion\`, so panels slide instead. If it is missing, run \`npm install motion\`. (${error})`,
      )
    }
  }
}

function setup(_panel: unknown, root: HTMLElement) {
  let isAttached = true
  let stop: (() => void) | undefined
  loading ??= load()
  loading.then(() => {
    if (isAttached && globalThis.ResizeObserver) stop = magic?.glide(root)
  })
  return () => {
    isAttached = false
    stop?.()
  }
}

/** Fetches `motion` when the panel mounts, and from then on lets its parts glide between sizes. */
export const magicLayout: Feature = {
  name: 'magicLayout',
  isFeature: true,
  needs: 'root',
  setup,
}

/** Slides until `motion` is here. The choice is made as each phase starts, so nothing has to render. */
export const magicDriver =
  (options: MagicOptions): RevealDriver =>
  (element, context) =>
    (magic?.driver(options) ?? slide())(element, context)
