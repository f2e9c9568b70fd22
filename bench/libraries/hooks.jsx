import { useReveal, useRevealGroup } from 'reveal-hooks'

function Item({ group, value, animate }) {
  const reveal = useReveal({ group, value, animate })
  return (
    <div className="card">
      <h3>
        <button {...reveal.getTriggerProps()}>Item {value}</button>
      </h3>
      {reveal.isMounted && (
        <div {...reveal.getContentProps()} className="content">
          <p>Text {value}</p>
        </div>
      )}
    </div>
  )
}

export default function List({ mapRows, multiple, controls, animate }) {
  const group = useRevealGroup({ multiple })
  controls.openAll = group.openAll
  return mapRows((key) => <Item key={key} group={group.store} value={key} animate={animate} />)
}
