'use client'
import { useState } from 'react'
import { Accordion, AccordionItem } from '../../../copied/design-system/accordion'
import { EditableCard } from '../../../copied/design-system/editable-card'

export default function Page() {
  const [name, setName] = useState('Storefront')
  return (
    <main className="mx-auto grid max-w-xl gap-6 p-6">
      <h1 className="text-xl font-semibold">A design system on the hooks</h1>
      <EditableCard title={name} footer="Visible to your team" onSave={(form) => setName(`${form.get('name')}`)}>
        <label className="grid gap-1 text-sm">
          Name
          <input name="name" required defaultValue={name} className="rounded-md border border-slate-300 px-3 py-2" />
        </label>
      </EditableCard>
      <Accordion>
        <AccordionItem title="Shipping">Orders leave within a day.</AccordionItem>
        <AccordionItem title="Returns">Send anything back within 30 days.</AccordionItem>
      </Accordion>
    </main>
  )
}
