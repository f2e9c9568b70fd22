import type { RefObject } from 'react'
import { slide, type UseRevealDraftsResult, useReveal } from 'reveal-hooks'

interface SaveBarProps {
  drafts: UseRevealDraftsResult<number>
  count: number
  /** Where focus goes when the bar closes under it. */
  finalFocus: RefObject<HTMLElement | null>
}

export function SaveBar({ drafts, count, finalFocus }: SaveBarProps) {
  const reveal = useReveal({ open: count > 0, animate: slide(), regionLabel: 'Unsaved contacts', finalFocus })
  if (!reveal.isMounted) return null

  function discardAll() {
    if (!drafts.isSaving) drafts.discardAll()
  }
  return (
    <div {...reveal.getContentProps({ className: 'save-bar' })}>
      <p>{count > 1 ? `${count} unsaved contacts` : '1 unsaved contact'}</p>
      <button type="button" className="button" aria-disabled={drafts.isSaving} onClick={discardAll}>
        Discard all
      </button>
      <button type="button" className="button primary" aria-disabled={drafts.isSaving} onClick={drafts.saveAll}>
        Save all
      </button>
    </div>
  )
}
