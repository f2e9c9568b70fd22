import { Disclosure, DisclosureContent, useDisclosureStore } from '@ariakit/react'
import { memo } from 'react'
import { useOpenKeys } from './use-open-keys'

const Item = memo(({ value, isOpen, toggle }) => {
  const store = useDisclosureStore({ open: isOpen })
  return (
    <div className="card">
      <h3>
        <Disclosure store={store} toggleOnClick={false} onClick={() => toggle(value)}>
          Item {value}
        </Disclosure>
      </h3>
      <DisclosureContent store={store} unmountOnHide className="content">
        <p>Text {value}</p>
      </DisclosureContent>
    </div>
  )
})

export default function List(props) {
  const { openKeys, toggle } = useOpenKeys(props)
  const open = new Set(openKeys)
  return props.mapRows((key) => <Item key={key} value={key} isOpen={open.has(key)} toggle={toggle} />)
}
