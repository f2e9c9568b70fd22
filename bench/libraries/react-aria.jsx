import { useMemo } from 'react'
import { Button, Disclosure, DisclosureGroup, DisclosurePanel, Heading } from 'react-aria-components'
import { useOpenKeys } from './use-open-keys'

export default function List(props) {
  const { openKeys, setOpenKeys } = useOpenKeys(props)
  const items = useMemo(
    () =>
      props.keys.map((key) => (
        <Disclosure key={key} id={key}>
          <Heading>
            <Button slot="trigger">Item {key}</Button>
          </Heading>
          <DisclosurePanel className="react-aria">
            <p>Text {key}</p>
          </DisclosurePanel>
        </Disclosure>
      )),
    [props.keys],
  )
  const mode = props.multiple && { allowsMultipleExpanded: true, expandedKeys: openKeys, onExpandedChange: setOpenKeys }
  return <DisclosureGroup {...mode}>{items}</DisclosureGroup>
}
