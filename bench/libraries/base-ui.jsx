import { Accordion } from '@base-ui/react/accordion'
import { useMemo } from 'react'
import { useOpenKeys } from './use-open-keys'

export default function List(props) {
  const { openKeys, setOpenKeys } = useOpenKeys(props)
  const items = useMemo(
    () =>
      props.mapRows((key) => (
        <Accordion.Item key={key} value={key} className="card">
          <Accordion.Header>
            <Accordion.Trigger>Item {key}</Accordion.Trigger>
          </Accordion.Header>
          <Accordion.Panel className="content">
            <p>Text {key}</p>
          </Accordion.Panel>
        </Accordion.Item>
      )),
    [props.mapRows],
  )
  const mode = props.multiple && { multiple: true, value: openKeys, onValueChange: setOpenKeys }
  return <Accordion.Root {...mode}>{items}</Accordion.Root>
}
