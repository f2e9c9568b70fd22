import { Content, Header, Item, Root, Trigger } from '@radix-ui/react-accordion'
import { useMemo } from 'react'
import { useOpenKeys } from './use-open-keys'

export default function List(props) {
  const { openKeys, setOpenKeys } = useOpenKeys(props)
  const items = useMemo(
    () =>
      props.mapRows((key) => (
        <Item key={key} value={key} className="card">
          <Header>
            <Trigger>Item {key}</Trigger>
          </Header>
          <Content className="content">
            <p>Text {key}</p>
          </Content>
        </Item>
      )),
    [props.mapRows],
  )
  const mode = props.multiple
    ? { type: 'multiple', value: openKeys, onValueChange: setOpenKeys }
    : { type: 'single', collapsible: true }
  return <Root {...mode}>{items}</Root>
}
