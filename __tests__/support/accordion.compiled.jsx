// The test configuration runs this file through the React Compiler, and fails if it skips a component.
import { useRef } from 'react'
import { slide, useReveal, useRevealGroup, useRevealScroll } from 'reveal-hooks'

export function Row({ group, value }) {
  const triggerRef = useRef(null)
  const reveal = useReveal({ group, value, triggerRef, animate: slide() })
  const scroll = useRevealScroll(reveal, { scrollCascade: [] })
  return (
    <div {...scroll.getTargetProps(reveal.getRootProps())}>
      <button {...reveal.getTriggerProps()}>{value}</button>
      {reveal.isMounted && <p {...reveal.getContentProps()}>Text {value}</p>}
    </div>
  )
}

export function Accordion({ disabled }) {
  const group = useRevealGroup({ disabled })
  return (
    <div {...group.getRootProps()}>
      <Row group={group.store} value="a" />
      <Row group={group.store} value="b" />
      <output>{group.value.join()}</output>
    </div>
  )
}
