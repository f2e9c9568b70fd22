import { connect, machine } from '@zag-js/accordion'
import { normalizeProps, useMachine } from '@zag-js/react'
import { useId } from 'react'

export default function List({ keys, mapRows, multiple, controls }) {
  const api = connect(useMachine(machine, { id: useId(), multiple, collapsible: true }), normalizeProps)
  controls.openAll = () => api.setValue(keys)
  return (
    <div {...api.getRootProps()}>
      {mapRows((value) => (
        <div key={value} {...api.getItemProps({ value })} className="card">
          <h3>
            <button {...api.getItemTriggerProps({ value })}>Item {value}</button>
          </h3>
          <div {...api.getItemContentProps({ value })}>
            <p>Text {value}</p>
          </div>
        </div>
      ))}
    </div>
  )
}
