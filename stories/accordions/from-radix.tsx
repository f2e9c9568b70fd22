// Written for Radix. Only this import has changed, from 'radix-ui'.
import { Accordion } from 'reveal-hooks/radix'
import { QUESTIONS } from '../support/questions'

const CSS = `
  .radix-item + .radix-item { border-top: 1px solid var(--line) }
  .radix-trigger { display: flex; justify-content: space-between; gap: 1rem; width: 100%; padding: 1rem; border: 0;
    background: none; color: inherit; font: inherit; font-size: 1rem; text-align: start; cursor: pointer }
  .radix-trigger > span { transition: rotate 200ms }
  .radix-trigger[data-state=open] > span { rotate: 45deg }
  .radix-content { overflow: hidden }
  .radix-content[data-state=open] { animation: radix-down 200ms ease-out }
  .radix-content[data-state=closed] { animation: radix-up 200ms ease-out }
  @keyframes radix-down { from { height: 0 } to { height: var(--radix-accordion-content-height) } }
  @keyframes radix-up { from { height: var(--radix-accordion-content-height) } to { height: 0 } }`

export const FromRadix = () => (
  <Accordion.Root type="single" collapsible defaultValue="trial" className="card">
    <style>{CSS}</style>
    {QUESTIONS.map(({ value, label, content }) => (
      <Accordion.Item key={value} value={value} className="radix-item">
        <Accordion.Header asChild>
          <h2>
            <Accordion.Trigger className="radix-trigger">
              {label} <span aria-hidden>+</span>
            </Accordion.Trigger>
          </h2>
        </Accordion.Header>
        <Accordion.Content className="radix-content">
          <p className="body">{content}</p>
        </Accordion.Content>
      </Accordion.Item>
    ))}
  </Accordion.Root>
)
