import { Content, Header, Item, Root, Trigger } from '@radix-ui/react-accordion'
import { useMemo } from 'react'
import { useOpenKeys } from './use-open-keys'

export default function List(props) {
  const { openKeys, setOpenKeys } = useOpenKeys(props)
  const items = useMemo(
    () =>
      props.keys.map((key) => (
        <Item key={key} value={key}>
          <Header>
            <Trigger>Item {key}</Trigger>
          </Header>
          <Content className="radix">
            <p>Text {key}</p>
          </Content>
        </Item>
      )),
    [props.keys],
  )
  const mode = props.multiple
    ? { type: 'multiple', value: openKeys, onValueChange: setOpenKeys }
    : { type: 'single', collapsible: true }
  return <Root {...mode}>{items}</Root>
}
