import { useMemo } from 'react'
import { Button, Disclosure, DisclosureGroup, DisclosurePanel, Heading } from 'react-aria-components'
import { useOpenKeys } from './use-open-keys'

export default function List(props) {
  const { openKeys, setOpenKeys } = useOpenKeys(props)
  const items = useMemo(
    () =>
      props.mapRows((key) => (
        <Disclosure key={key} id={key} className="card">
          <Heading>
            <Button slot="trigger">Item {key}</Button>
          </Heading>
          <DisclosurePanel className="content">
            <p>Text {key}</p>
          </DisclosurePanel>
        </Disclosure>
      )),
    [props.mapRows],
  )
  const mode = props.multiple && { allowsMultipleExpanded: true, expandedKeys: openKeys, onExpandedChange: setOpenKeys }
  return <DisclosureGroup {...mode}>{items}</DisclosureGroup>
}
