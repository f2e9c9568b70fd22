'use client'
import { createContext, type ReactNode, useContext } from 'react'
import {
  keepInPlace,
  type RevealGroupStore,
  slide,
  type UseRevealGroupOptions,
  useReveal,
  useRevealGroup,
} from 'reveal-hooks'

const Group = createContext<RevealGroupStore | undefined>(undefined)

export function Accordion({ children, ...options }: UseRevealGroupOptions & { children: ReactNode }) {
  const group = useRevealGroup(options)
  return (
    <div
      {...group.getRootProps({ className: 'divide-y divide-slate-200 rounded-xl border border-slate-200 bg-white' })}
    >
      <Group.Provider value={group.store}>{children}</Group.Provider>
    </div>
  )
}

export function AccordionItem({ value, title, children }: { value?: string; title: ReactNode; children: ReactNode }) {
  const reveal = useReveal({ group: useContext(Group), value, animate: slide(), plugins: [keepInPlace()] })
  return (
    <div {...reveal.getRootProps()}>
      <h3>
        <button {...reveal.getTriggerProps({ className: 'flex w-full justify-between p-4 text-start font-medium' })}>
          {title}
          <span {...reveal.getIndicatorProps({ className: 'transition-transform data-[state=open]:rotate-45' })}>
            +
          </span>
        </button>
      </h3>
      {reveal.isMounted && <div {...reveal.getContentProps({ className: 'px-4 pb-4 text-slate-600' })}>{children}</div>}
    </div>
  )
}
