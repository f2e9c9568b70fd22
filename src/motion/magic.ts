import type { RevealDriver } from '../animation/driver'
import { type Move, resize } from '../animation/resize'
import { childrenOf } from '../dom/tree'
import { amount } from '../store/amount'
import { glideChildren } from './glide'
import { type SpringSolver, springPath } from './spring-path'

export interface MagicOptions {
  parallaxOffset?: number
  revealBlurPx?: number
}

/** Parts what is above and below the content, furthest when it is half open, and back again. */
function part(content: Element, offset: number, openness: number[], timing: KeyframeAnimationOptions) {
  const siblings = childrenOf(content.parentElement)
  const middle = siblings.indexOf(content)
  return siblings
    .map((sibling, i) => ({ sibling, reach: Math.sign(i - middle) * offset }))
    .filter(({ reach }) => reach)
    .map(({ sibling, reach }) =>
      sibling.animate(
        openness.map((it) => ({ transform: `translateY(${reach * Math.sin(Math.PI * it)}px)` })),
        { ...timing, composite: 'add' },
      ),
    )
}

export function createMagic(solve: SpringSolver) {
  const plot = (move: Move) => springPath(solve, {}, move)
  const driver =
    (options: MagicOptions): RevealDriver =>
    (element, context) => {
      const blur = context.collapsedSize ? 0 : amount('revealBlurPx', options.revealBlurPx, 6)
      const offset = context.axis === 'y' ? amount('parallaxOffset', options.parallaxOffset, 10) : 0
      return resize(element, context, {
        plot,
        // Only the growing edge clips, so a `layoutId` element stays in sight on its way from Top.
        clip: context.axis === 'y' ? { contain: 'layout', 'clip-path': 'inset(-100vh -100vw 0)' } : undefined,
        decorate: (openness) => (blur ? { filter: `blur(${blur * (1 - openness)}px)` } : {}),
        accompany: (openness, timing) => part(element, offset, openness, timing),
      })
    }
  return { driver, glide: (root: HTMLElement) => glideChildren(root, plot) }
}
