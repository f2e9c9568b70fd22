import { escapeFeature } from '../escape/escape'
import { focusFeature } from '../focus/focus'
import { ownPropsOf } from '../panel/attributes'
import type { Feature, Part, Props, View } from '../panel/model'
import { mergeProps } from './merge-props'

/** The features that every panel has. */
export const BUILT_INS: readonly Feature[] = [escapeFeature, focusFeature]

function refOption({ rootRef, triggerRef, contentRef }: View, part: Part) {
  if (part === 'root') return rootRef
  if (part === 'trigger') return triggerRef
  return part === 'content' ? contentRef : undefined
}

/** Builds one part's props: the panel's own, then the features', then the caller's. */
export function partProps(view: View, plugins: readonly Feature[], part: Part, given?: Props) {
  const props = ownPropsOf(view, part, given)
  // An Escape that has been vetoed must still be kept from the dialog around the panel.
  for (const feature of BUILT_INS) mergeProps(props, feature.props?.(view, part), 'onKeyDown')
  for (const plugin of plugins) mergeProps(props, plugin.props?.(view, part), 'onKeyDown')
  const ref = refOption(view, part)
  if (ref) mergeProps(props, { ref })
  return mergeProps(props, part === 'trigger' && given?.action ? { ...given, action: undefined } : given, 'onKeyDown')
}

/** The attributes of a part that has no behaviour of its own. */
export const markAs = (part: string, reveal: { getIndicatorProps(): object }, given?: Props) =>
  mergeProps({ ...reveal.getIndicatorProps(), 'aria-hidden': undefined, 'data-part': part }, given)
