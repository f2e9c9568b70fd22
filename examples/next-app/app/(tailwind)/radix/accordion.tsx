'use client'
// Written as shadcn/ui writes its components. With 'radix-ui' in the next import, it is Radix's accordion.
import type { ComponentProps } from 'react'
import { Accordion as Primitive } from 'reveal-hooks/radix'

export const Accordion = (props: ComponentProps<typeof Primitive.Root>) => (
  <Primitive.Root data-slot="accordion" {...props} />
)

export const AccordionItem = ({ className = '', ...props }: ComponentProps<typeof Primitive.Item>) => (
  <Primitive.Item data-slot="accordion-item" className={`border-slate-200 not-last:border-b ${className}`} {...props} />
)

export const AccordionTrigger = ({ className = '', children, ...props }: ComponentProps<typeof Primitive.Trigger>) => (
  <Primitive.Header>
    <Primitive.Trigger
      data-slot="accordion-trigger"
      className={`group flex w-full items-center justify-between py-3 text-start font-medium disabled:opacity-50 ${className}`}
      {...props}
    >
      {children}
      <span aria-hidden className="transition-transform group-data-[state=open]:rotate-180">
        ▾
      </span>
    </Primitive.Trigger>
  </Primitive.Header>
)

export const AccordionContent = ({ className = '', children, ...props }: ComponentProps<typeof Primitive.Content>) => (
  <Primitive.Content
    data-slot="accordion-content"
    className="overflow-hidden data-[state=closed]:animate-accordion-up data-[state=open]:animate-accordion-down"
    {...props}
  >
    <div className={`pb-3 text-slate-600 ${className}`}>{children}</div>
  </Primitive.Content>
)
