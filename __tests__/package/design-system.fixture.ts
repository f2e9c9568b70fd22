// What a design system exports with no annotation. It has to be possible to write down each inferred type.
import * as Reveal from 'reveal-hooks'
import { spring } from 'reveal-hooks/motion'
import { Accordion, Collapsible } from 'reveal-hooks/radix'

export const everything = { ...Reveal }
export const radix = { accordion: { ...Accordion }, collapsible: { ...Collapsible } }
export const drivers = { spring, made: [spring(), Reveal.slide()] }
export const stores = [{ ...Reveal.createRevealStore() }, { ...Reveal.createRevealGroupStore() }] as const
export const pickOptions = ({ finalFocus, focusOnOpen, plugins }: Reveal.UseRevealOptions) => ({
  finalFocus,
  focusOnOpen,
  plugins,
})

export function useResults() {
  const reveal = Reveal.useReveal()
  return {
    reveal: { ...reveal },
    group: { ...Reveal.useRevealGroup() },
    scroll: { ...Reveal.useRevealScroll(reveal) },
    editor: { ...Reveal.useRevealEditor(reveal, { value: '' }) },
    fields: { ...Reveal.useRevealEditor(reveal) },
    drafts: { ...Reveal.useRevealDrafts() },
    state: { ...Reveal.useRevealPanelState() },
  }
}

export function useProps() {
  const { reveal, editor } = useResults()
  return {
    root: reveal.getRootProps(),
    trigger: reveal.getTriggerProps({ className: 'trigger' }),
    close: reveal.getCloseProps(),
    content: reveal.getContentProps(),
    indicator: reveal.getIndicatorProps(),
    form: editor.getFormProps(),
    save: editor.getSaveProps(),
    error: editor.getErrorProps(),
  }
}
