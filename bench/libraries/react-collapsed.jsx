import { memo } from 'react'
import { useCollapse } from 'react-collapsed'
import { useOpenKeys } from './use-open-keys'

const Item = memo(({ value, isOpen, toggle, isAnimated }) => {
  const { getToggleProps, getCollapseProps } = useCollapse({
    isExpanded: isOpen,
    duration: 250,
    hasDisabledAnimation: !isAnimated,
  })
  return (
    <div className="card">
      <h3>
        <button {...getToggleProps({ onClick: () => toggle(value) })}>Item {value}</button>
      </h3>
      <div {...getCollapseProps()}>
        <p>Text {value}</p>
      </div>
    </div>
  )
})

export default function List(props) {
  const { openKeys, toggle } = useOpenKeys(props)
  const open = new Set(openKeys)
  return props.mapRows((key) => (
    <Item key={key} value={key} isOpen={open.has(key)} toggle={toggle} isAnimated={props.isAnimated} />
  ))
}
