// The DOM does not hold an uncontrolled widget's saved value, but the `default…` props of the form's children do.
// A widget reads those only as it mounts, so it follows a new one by being mounted again.

import { isSame } from '../draft/compare'
import { isNamed } from '../draft/field-path'
import { keyOf } from '../draft/path'
import type { DraftStore } from '../draft/store'
import { type Members, memberOf } from '../draft/structure'
import { createChanges } from './changes'
import { OUTDATED } from './contents'
import { entriesOfState } from './data'
import type { Mirror } from './mirror'

/** A child element that has a `name`. */
export interface Declaration {
  name: string
  defaults: Members
  hasChildren: boolean
}

interface Widget extends Declaration {
  /** The defaults that it was mounted with, and how often it has been mounted again. */
  mounted: Members
  generation: number
  /** The last defaults that have been judged, and those before. */
  judged: Members
  earlier?: Members
  /** Someone else has changed it since it was mounted. */
  isBehind?: boolean
  /** When the wait ends for the last save that has had its answer. */
  answered?: number
}

export type Declared = ReturnType<typeof createDeclared>

/** The widgets are known by their place among the children. */
export function createDeclared(draft: DraftStore, mirror: Mirror) {
  let widgets = new Map<string, Widget>()

  function fieldsOf({ name }: Declaration) {
    const field = mirror.fields().get(name)
    return field ? [field] : [...mirror.fields().values()].filter(isNamed(name))
  }

  /** A native field inside it, or `useRevealField`, follows its props with no help. */
  function followsByItself(widget: Declaration) {
    const fields = mirror.bound.has(widget.name) ? undefined : fieldsOf(widget)
    return !fields || (fields.length ? fields.every(({ hasDefaults }) => hasDefaults) : widget.hasChildren)
  }

  function showsDefault(widget: Widget) {
    const shown = fieldsOf(widget).flatMap(({ contents = [] }) => contents.flatMap(([, ...entries]) => entries))
    const changed = Object.entries(widget.defaults).filter(([key, value]) => !isSame(value, widget.judged[key]))
    return changed.every(([, value]) =>
      typeof value === 'boolean' ? value === shown.length > 0 : isSame(entriesOfState(value).filter(Boolean), shown),
    )
  }

  /** Returns whether it has to be mounted again. */
  function judge(widget: Widget) {
    const isNew = !isSame(widget.defaults, widget.judged)
    if (!isNew && !widget.isBehind) return false
    const isOwn = (name = '') => isNamed(widget.name)({ name })
    const edited = [...draft.editedKeys()].filter(isOwn)
    const until = draft.get().sent.find((it) => it.until && isOwn(keyOf(it)))?.until
    const isAnswerDue = until !== undefined && until !== widget.answered
    const isLatePoll = until !== undefined && isSame(widget.defaults, widget.earlier)
    if (isNew && !isLatePoll) {
      const changes = createChanges(draft)
      widget.isBehind = !isAnswerDue && !showsDefault(widget)
      Object.assign(widget, {
        earlier: isAnswerDue ? widget.judged : undefined,
        judged: widget.defaults,
        answered: until,
      })
      if (widget.isBehind) for (const name of edited) changes.restore(name, memberOf(draft.get().mine, name), OUTDATED)
      changes.apply()
    } else if (isAnswerDue) widget.isBehind = false
    if (!widget.isBehind || edited.length) return false
    Object.assign(widget, { isBehind: false, mounted: widget.defaults, generation: widget.generation + 1 })
    for (const { name } of [widget, ...fieldsOf(widget)]) mirror.interactions.noteArrival(name)
    return true
  }

  return {
    /** How a render should alter the element at `place`, if at all. */
    propsFor(place: string, { defaults }: Declaration) {
      const widget = widgets.get(place)
      const isKept = !!widget && !isSame(defaults, widget.mounted) && !followsByItself(widget)
      return { generation: widget?.generation ?? 0, defaults: isKept ? widget.mounted : undefined }
    },
    /** Takes what a commit has declared. */
    declare(declarations: Map<string, Declaration>) {
      const last = widgets
      widgets = new Map()
      for (const [place, declared] of declarations) {
        const known = last.get(place)
        const first = { mounted: declared.defaults, judged: declared.defaults, generation: known?.generation ?? 0 }
        const isFollowing = !known || (!isSame(declared.defaults, known.judged) && followsByItself(known))
        widgets.set(place, { ...(isFollowing ? first : known), ...declared })
      }
    },
    /** Returns whether any widget has to be mounted again. What comes during a save is judged when that ends. */
    judgeAll: () => !draft.get().running && [...widgets.values()].map(judge).includes(true),
  }
}
