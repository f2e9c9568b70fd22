import type { RefObject } from 'react'
import { type RevealDraftItem, slide, useReveal } from 'reveal-hooks'
import { EditLink } from './edit-link'
import type { Row } from './rows'
import { AUTOSAVED_ID } from './use-contact-editor'
import type { Unsaved } from './use-unsaved'

interface SaveBarProps {
  unsaved: Unsaved
  rows: Row[]
  /** Where focus goes when the bar closes under it. */
  finalFocus: RefObject<HTMLElement | null>
}

function noteOn(item?: RevealDraftItem<number>) {
  if (!item) return '(open it to save it)'
  return item.status === 'error' && '(not saved)'
}

export function SaveBar({ unsaved, rows, finalFocus }: SaveBarProps) {
  const { ids, items, isSaving, saveAll } = unsaved
  const itemOf = (id: number) => items.find((it) => it.key === id)
  // Such a row is listed with any others, but would open and close the bar at each pause in typing.
  const savesItself = (id: number) => id === AUTOSAVED_ID && itemOf(id)?.isMounted && !itemOf(id)?.error
  const open = !ids.every(savesItself)
  const reveal = useReveal({ open, animate: slide(), regionLabel: 'Unsaved contacts', finalFocus })
  if (!reveal.isMounted) return null

  function discardAll() {
    if (!isSaving) unsaved.discardAll()
  }
  return (
    <div {...reveal.getContentProps({ className: 'save-bar' })}>
      <div>
        <p>{ids.length > 1 ? `${ids.length} unsaved contacts` : '1 unsaved contact'}</p>
        <ul>
          {ids.map((id) => (
            <li key={id}>
              <EditLink rows={rows} id={id} /> {noteOn(itemOf(id))}
            </li>
          ))}
        </ul>
      </div>
      <button type="button" className="button" aria-disabled={isSaving} onClick={discardAll}>
        Discard all
      </button>
      <button type="button" className="button primary" aria-disabled={isSaving} onClick={saveAll}>
        Save all
      </button>
    </div>
  )
}
