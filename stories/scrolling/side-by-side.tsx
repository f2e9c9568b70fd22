import { Chooser } from './chooser'

export function SideBySide() {
  return (
    <div className="stack">
      <p className="muted">In each list, open a room, scroll down to the next one, and open that.</p>
      <div className="columns">
        {[true, false].map((keepInPlace) => (
          <section key={`${keepInPlace}`} className="stack">
            <h2>keepInPlace {keepInPlace ? 'on' : 'off'}</h2>
            <div className="scroller">
              <div className="filler">Rooms</div>
              <Chooser keepInPlace={keepInPlace} prefix={keepInPlace ? 'View' : 'Show'} />
            </div>
          </section>
        ))}
      </div>
    </div>
  )
}
