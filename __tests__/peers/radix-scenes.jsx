// The same JSX for either library, and what can be seen of it.
import * as Accordion from '@radix-ui/react-accordion'
import * as Collapsible from '@radix-ui/react-collapsible'
import { useState } from 'react'
import * as ours from 'reveal-hooks/radix'

export const libraries = { radix: { Accordion, Collapsible }, ours }

function Details({ library: { Collapsible }, name, scene, calls }) {
  const [open, setOpen] = useState(false)
  const onOpenChange = (...args) => {
    calls.push([name, ...args])
    if (scene.owner === 'obeys') setOpen(args[0])
  }
  const state = scene.owner === 'none' ? { defaultOpen: scene.startsOpen } : { open: scene.isForcedOpen || open }
  return (
    <Collapsible.Root data-testid={name} disabled={scene.disabledKeys.includes(name)} {...{ onOpenChange }} {...state}>
      <Collapsible.Trigger data-testid={`${name}-trigger`} asChild={scene.asChild}>
        {scene.asChild ? <span className="link">More</span> : 'More'}
      </Collapsible.Trigger>
      <Collapsible.Content data-testid={`${name}-content`} forceMount={scene.forceMount || undefined}>
        Details
      </Collapsible.Content>
    </Collapsible.Root>
  )
}

function Inner({ library: { Accordion }, calls }) {
  return (
    <Accordion.Root type="single" collapsible onValueChange={(...args) => calls.push(['inner', ...args])}>
      {['a', 'b'].map((key) => (
        <Accordion.Item key={key} value={key}>
          <Accordion.Trigger data-testid={`inner-${key}-trigger`}>{key}</Accordion.Trigger>
          <Accordion.Content data-testid={`inner-${key}-content`}>Inner {key}</Accordion.Content>
        </Accordion.Item>
      ))}
    </Accordion.Root>
  )
}

export function Scene(props) {
  const { library, scene, calls, controls } = props
  const { Accordion } = library
  const { type, owner, asChild, keys } = scene
  const [held, setHeld] = useState(scene.startsOpen ? ['b'] : [])
  controls.setValue = setHeld
  const shaped = (list) => (type === 'multiple' ? list : (list[0] ?? ''))
  const onValueChange = (...args) => {
    calls.push(['outer', ...args])
    if (owner === 'obeys') setHeld([args[0] || []].flat())
  }
  const veto = (event) => scene.vetoes && event.preventDefault()
  const slot = (Tag, children) => (asChild ? <Tag className="child">{children}</Tag> : children)
  return (
    <>
      <Accordion.Root
        {...{ type, onValueChange, asChild, disabled: scene.disabled, orientation: scene.orientation, dir: scene.dir }}
        {...(type === 'single' && { collapsible: scene.collapsible })}
        {...(owner === 'none' ? { defaultValue: shaped(scene.startsOpen ? ['b'] : []) } : { value: shaped(held) })}
        className="root"
        onKeyDown={(event) => event.key === 'End' && veto(event)}
      >
        {slot(
          'ul',
          keys.map((key) => (
            <Accordion.Item key={key} value={key} disabled={scene.disabledKeys.includes(key)} asChild={asChild}>
              {slot(
                'li',
                <>
                  <Accordion.Header asChild={asChild}>
                    {slot(
                      'h2',
                      <Accordion.Trigger data-testid={`${key}-trigger`} onClick={key === 'c' ? veto : undefined}>
                        {key}
                      </Accordion.Trigger>,
                    )}
                  </Accordion.Header>
                  <Accordion.Content
                    data-testid={`${key}-content`}
                    asChild={asChild}
                    forceMount={(key === 'd' && scene.forceMount) || undefined}
                  >
                    {slot('section', key === 'a' ? <Inner {...props} /> : <Details {...props} name={`in-${key}`} />)}
                  </Accordion.Content>
                </>,
              )}
            </Accordion.Item>
          )),
        )}
      </Accordion.Root>
      <Details {...props} name="lone" />
    </>
  )
}

const REFERENCES = ['id', 'aria-controls', 'aria-labelledby']

/** Every element with every attribute but `style`, a line each. An id is replaced by the place of its element. */
export function describeDom(container) {
  const all = [...container.querySelectorAll('*')]
  const placeOf = (id) => all.findIndex((it) => it.id === id)
  return all.map((element) => {
    const attributes = [...element.attributes]
      .filter(({ name }) => name !== 'style')
      .map(({ name, value }) => `${name}=${REFERENCES.includes(name) ? placeOf(value) : value}`)
    const text = element.childElementCount ? '' : element.textContent
    return `${element.localName} ${attributes.sort().join(' ')} ${text}`
  })
}
