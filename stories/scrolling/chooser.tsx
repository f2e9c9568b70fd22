import { RevealGroup, RevealPanel, type RevealPanelProps } from 'reveal-hooks'

const ROOMS = ['Attic', 'Balcony', 'Cellar', 'Courtyard', 'Garden', 'Harbour', 'Library', 'Loft', 'Orchard', 'Tower']

/** A long single-open list. `prefix` keeps the names of two lists on one page apart. */
export function Chooser({ prefix = 'View', ...props }: RevealPanelProps & { prefix?: string }) {
  return (
    <RevealGroup>
      {ROOMS.map((room) => (
        <RevealPanel
          key={room}
          className="card"
          content={<div className="filler">Photos of the {room} room</div>}
          contentProps={{ style: { paddingInline: '1rem' } }}
          {...props}
        >
          <RevealPanel.Top className="top">
            <strong>{room}</strong>
            <RevealPanel.Trigger className="button" aria-label={`${prefix} ${room}`}>
              {prefix}
            </RevealPanel.Trigger>
          </RevealPanel.Top>
        </RevealPanel>
      ))}
    </RevealGroup>
  )
}
