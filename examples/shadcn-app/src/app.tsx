import { useState } from 'react'
import { useRevealField } from 'reveal-hooks'
import { Accordion, AccordionContent, AccordionItem, AccordionTrigger } from '@/components/ui/accordion'
import { Button } from '@/components/ui/button'
import { Collapsible, CollapsibleContent, CollapsibleTrigger } from '@/components/ui/collapsible'
import { EditableCard, EditableCardError } from '@/components/ui/editable-card'

function Seats({ defaultValue }: { defaultValue: number }) {
  const [seats, setSeats] = useRevealField('seats', defaultValue)
  return (
    <div className="flex items-center gap-3">
      Seats: {seats} <Button onClick={() => setSeats(seats + 1)}>Add a seat</Button>
    </div>
  )
}

function Project() {
  const [project, setProject] = useState({ id: 1, name: 'Storefront', seats: 3 })
  function save(draft: typeof project) {
    if (!draft.name.trim()) throw { message: 'Check the form.', fields: { name: 'Enter a name.' } }
    setProject(draft)
  }
  return (
    <EditableCard
      title={project.name}
      description="Your project"
      footer={`${project.seats} seats`}
      record={project}
      onSave={save}
    >
      {({ getFieldProps }) => (
        <>
          <label className="grid gap-1">
            Name
            <input className="h-8 rounded-md border px-3" {...getFieldProps('name')} />
          </label>
          <EditableCardError name="name" />
          <Seats defaultValue={project.seats} />
        </>
      )}
    </EditableCard>
  )
}

function Note() {
  const [note, setNote] = useState({ id: 1, text: 'Ring twice' })
  async function save(draft: typeof note) {
    await new Promise((resolve) => setTimeout(resolve, 500))
    setNote(draft)
  }
  return (
    <EditableCard
      title="Note"
      description="It saves as you type"
      footer={note.text}
      record={note}
      autoSaveMs={800}
      onSave={save}
    >
      {({ getFieldProps }) => (
        <input aria-label="Text" className="h-8 rounded-md border px-3" {...getFieldProps('text')} />
      )}
    </EditableCard>
  )
}

function Questions() {
  const [open, setOpen] = useState<string[]>([])
  return (
    <>
      <Accordion defaultValue={['shipping']} className="rounded-xl border">
        <AccordionItem value="shipping" className="px-4 data-open:bg-muted">
          <AccordionTrigger>Shipping</AccordionTrigger>
          <AccordionContent>Orders leave within a day.</AccordionContent>
        </AccordionItem>
        <AccordionItem value="returns" className="px-4 data-open:bg-muted">
          <AccordionTrigger>Returns</AccordionTrigger>
          <AccordionContent hiddenUntilFound>
            <p id="refunds">Refunds take a week.</p>
          </AccordionContent>
        </AccordionItem>
        <AccordionItem value="gifts" className="px-4" disabled>
          <AccordionTrigger>Gifts</AccordionTrigger>
          <AccordionContent>Wrapping is free.</AccordionContent>
        </AccordionItem>
      </Accordion>
      <Accordion multiple keepMounted value={open} onValueChange={setOpen} render={<ul />}>
        {['Billing', 'Team'].map((name) => (
          <AccordionItem key={name} value={name} render={<li />}>
            <AccordionTrigger>{name}</AccordionTrigger>
            <AccordionContent>{name} settings</AccordionContent>
          </AccordionItem>
        ))}
      </Accordion>
      <output>Open: {open.join(', ')}</output>
    </>
  )
}

function Order() {
  const [isOpen, setOpen] = useState(false)
  const [presses, setPresses] = useState(0)
  return (
    <Collapsible open={isOpen} onOpenChange={setOpen} className="flex flex-col items-start gap-2 text-sm">
      <CollapsibleTrigger
        render={<Button className="data-panel-open:bg-muted" onClick={() => setPresses(presses + 1)} />}
      >
        Order details
      </CollapsibleTrigger>
      <CollapsibleContent className="flex gap-2">Presses so far: {presses}</CollapsibleContent>
      <CollapsibleTrigger
        nativeButton={false}
        className="underline"
        render={(props, { open }) => <span {...props}>{open ? 'Less' : 'More'}</span>}
      />
    </Collapsible>
  )
}

export function App() {
  return (
    <main className="mx-auto grid max-w-xl gap-6 p-6">
      <h1 className="text-xl font-semibold">reveal-hooks in shadcn/ui</h1>
      <h2 className="sr-only">Examples</h2>
      <Project />
      <Note />
      <Questions />
      <Order />
    </main>
  )
}
