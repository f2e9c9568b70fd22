import { useState } from 'react'
import {
  createRevealStore,
  RevealAccordion,
  RevealClose,
  RevealContent,
  RevealGroup,
  RevealHeading,
  RevealIndicator,
  RevealRoot,
  RevealTrigger,
  slide,
} from 'reveal-hooks'

export function NestedSettings() {
  const [notifications] = useState(() => createRevealStore())
  const channel = (label: string) => ({
    value: label,
    label,
    content: (
      <div className="row">
        <label>
          <input type="checkbox" defaultChecked /> Send by {label.toLowerCase()}
        </label>
        {/* `panel` reaches past this item to the section around it. */}
        <RevealClose panel={notifications} className="button">
          Done
        </RevealClose>
      </div>
    ),
  })
  return (
    <RevealGroup as="div" className="reveal" data-variant="card" arrowKeys>
      <RevealRoot as="section" store={notifications} animate={slide()}>
        <div data-slot="header">
          <RevealHeading level={2}>
            <RevealTrigger>
              Notifications <span className="badge">2 on</span>
              <RevealIndicator />
            </RevealTrigger>
          </RevealHeading>
          <div data-slot="actions">
            <a href="#help">Help</a>
          </div>
        </div>
        <RevealContent>
          <RevealAccordion arrowKeys keepMounted items={[channel('Email'), channel('Text message')]} />
        </RevealContent>
      </RevealRoot>
      <RevealRoot as="section" animate={slide()}>
        <RevealHeading level={2}>
          <RevealTrigger>
            Privacy
            <RevealIndicator />
          </RevealTrigger>
        </RevealHeading>
        <RevealContent>Only members of your team can see your projects.</RevealContent>
      </RevealRoot>
    </RevealGroup>
  )
}
