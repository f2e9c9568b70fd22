import { useReveal, useRevealGroup } from 'reveal-hooks'

function Item({ group, value, animate }) {
  const reveal = useReveal({ group, value, animate })
  return (
    <div>
      <h3>
        <button {...reveal.getTriggerProps()}>Item {value}</button>
      </h3>
      {reveal.isMounted && (
        <div {...reveal.getContentProps()}>
          <p>Text {value}</p>
        </div>
      )}
    </div>
  )
}

export default function List({ keys, multiple, controls, animate = false }) {
  const group = useRevealGroup({ multiple })
  controls.openAll = group.openAll
  return keys.map((key) => <Item key={key} group={group.store} value={key} animate={animate} />)
}
