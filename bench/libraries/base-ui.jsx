import { Accordion } from '@base-ui/react/accordion'
import { useMemo } from 'react'
import { useOpenKeys } from './use-open-keys'

export default function List(props) {
  const { openKeys, setOpenKeys } = useOpenKeys(props)
  const items = useMemo(
    () =>
      props.keys.map((key) => (
        <Accordion.Item key={key} value={key}>
          <Accordion.Header>
            <Accordion.Trigger>Item {key}</Accordion.Trigger>
          </Accordion.Header>
          <Accordion.Panel className="base-ui">
            <p>Text {key}</p>
          </Accordion.Panel>
        </Accordion.Item>
      )),
    [props.keys],
  )
  const mode = props.multiple && { multiple: true, value: openKeys, onValueChange: setOpenKeys }
  return <Accordion.Root {...mode}>{items}</Accordion.Root>
}
