// A Server Component, which can use the parts by their short names too.
import { Collapsible } from 'reveal-hooks/radix'
import { Accordion, AccordionContent, AccordionItem, AccordionTrigger } from './accordion'

export default function Page() {
  return (
    <main className="mx-auto grid max-w-xl gap-6 p-6">
      <h1 className="text-xl font-semibold">Radix’s markup, with one import changed</h1>
      <Accordion type="single" collapsible defaultValue="shipping">
        <AccordionItem value="shipping">
          <AccordionTrigger>Shipping</AccordionTrigger>
          <AccordionContent>Orders leave within a day.</AccordionContent>
        </AccordionItem>
        <AccordionItem value="returns">
          <AccordionTrigger>Returns</AccordionTrigger>
          <AccordionContent>
            <p>Send anything back within 30 days.</p>
            <Collapsible.Root>
              <Collapsible.Trigger className="underline">Exceptions</Collapsible.Trigger>
              <Collapsible.Content className="overflow-hidden data-[state=closed]:animate-collapsible-up data-[state=open]:animate-collapsible-down">
                Gift cards cannot be returned.
              </Collapsible.Content>
            </Collapsible.Root>
          </AccordionContent>
        </AccordionItem>
      </Accordion>
    </main>
  )
}
