import { Chooser } from './chooser'

export const SideBySide = () => (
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
)
