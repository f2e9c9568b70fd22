'use client'
import * as React from 'react'
import type { View } from '../../panel/model'
import { report } from '../../store/queue'
import type { EditorOptions } from '../api'
import { findId } from '../draft/ids'
import type { Editor } from '../editor'
import { TWO_FORMS } from '../form/form'
import { create, editorFor, homeOf, install, retain, successorOf } from '../page/registry'
import { type Home, keeperOf } from '../panel/place'
import { FormContext } from './field-source'

/** Whether another call has put another record in this one's panel. To take that back would start a tug of war. */
function isOusted(last: Editor, current: Editor, home: Home, options: EditorOptions) {
  const hasStayed = keeperOf(last.place.home()) === keeperOf(home) && last.place.home().key === home.key
  return hasStayed && last !== current && current.record.isOther(options) && !last.record.isOther(options)
}

/** The panel's editor. If `options` has another record, that one's takes its place as the render is committed. */
export function useEditorOf(view: View, options: EditorOptions) {
  const home = homeOf(view)
  const current = editorFor(home)
  const around = React.useContext(FormContext)
  const last = React.useRef<Editor>(undefined)
  const namesDraft = 'value' in options || 'storage' in options || (!!options.onSave && !!current.record.storageKey())
  const decides = namesDraft && (!!options.onSave || !current.options().onSave)
  const ousted = decides && last.current && isOusted(last.current, current, home, options) ? last.current : undefined
  const wanted = decides && !ousted ? successorOf(current, options) : undefined
  const id = wanted && findId(options.value, options.getId)
  // biome-ignore lint/correctness/useExhaustiveDependencies: a new one for each record, and each editor that it follows
  const successor = React.useMemo(
    () => (wanted === 'new' ? create(home) : wanted),
    [wanted, current, id, options.storage?.key],
  )
  // What is inside the form knows of its new record in the same render.
  const editor = ousted ?? successor ?? (around?.panel === view.panel && !decides ? around.editor : current)

  // biome-ignore lint/correctness/useExhaustiveDependencies: the home is that of `current`
  React.useInsertionEffect(() => {
    if (successor) install(successor, home)
    if (process.env.NODE_ENV !== 'production' && ousted) report(new Error(TWO_FORMS))
  }, [successor, ousted, current])
  React.useInsertionEffect(() => {
    last.current = editor
    return retain(editor)
  }, [editor])
  return { editor, isSuccessor: !!successor }
}
