import { useVirtualizer } from '@tanstack/react-virtual'
import { useRef, useState } from 'react'
import { keepInPlace, type RevealGroupStore, slide, useReveal, useRevealEditor, useRevealGroup } from 'reveal-hooks'

interface RowProps {
  group: RevealGroupStore
  index: number
  note?: string
  saveNote: (note: string) => void
}

function Row({ group, index, note, saveNote }: RowProps) {
  const reveal = useReveal({ group, value: index, animate: slide(), plugins: [keepInPlace()] })
  const editor = useRevealEditor(reveal, { onSave: (fields) => saveNote(`${fields.get('note')}`) })
  return (
    <div {...reveal.getRootProps()}>
      <h2 data-part="heading">
        <button {...reveal.getTriggerProps()}>
          Event {index + 1}
          {editor.isDirty ? (
            <span className="badge">Unsaved</span>
          ) : (
            note && <span className="muted summary">{note}</span>
          )}
          <span {...reveal.getIndicatorProps()} />
        </button>
      </h2>
      {reveal.isMounted && (
        <div {...reveal.getContentProps({ role: 'group' })}>
          <form {...editor.getFormProps({ className: 'row' })}>
            <label className="field">
              Note
              <input name="note" defaultValue={note} />
            </label>
            <button {...editor.getSaveProps({ className: 'button primary', style: { alignSelf: 'end' } })}>Save</button>
          </form>
        </div>
      )}
    </div>
  )
}

export function VirtualRows() {
  const scroller = useRef<HTMLDivElement>(null)
  const [notes, setNotes] = useState<Record<number, string>>({})
  // Which rows are open, and their drafts, live here, so they outlast the rows.
  const group = useRevealGroup({ multiple: true })
  const rows = useVirtualizer({
    count: 100_000,
    estimateSize: () => 54,
    getScrollElement: () => scroller.current,
    useAnimationFrameWithResizeObserver: true,
    useFlushSync: false,
  })
  const visible = rows.getVirtualItems()
  return (
    <div ref={scroller} className="scroller" style={{ overflowAnchor: 'none' }}>
      <div className="reveal" style={{ height: rows.getTotalSize(), paddingTop: visible[0]?.start }}>
        {visible.map(({ index }) => (
          <div key={index} ref={rows.measureElement} data-index={index}>
            <Row
              group={group.store}
              index={index}
              note={notes[index]}
              saveNote={(note) => setNotes((all) => ({ ...all, [index]: note }))}
            />
          </div>
        ))}
      </div>
    </div>
  )
}
