// A file of its own, since React listens on a document only if that has had no other root.
import { Dialog } from 'radix-ui'
import { createRoot } from 'react-dom/client'
import { userEvent } from 'vitest/browser'
import { settled, until } from '../support/browser'
import { Row } from '../support/editor'
import { phase, trigger } from '../support/fixtures'
import { toggle } from '../support/plain'

test("where React's root is the document, Escape closes a panel before its dialog with no portal", async () => {
  const onOpenChange = vi.fn()
  const root = createRoot(document)
  onTestFinished(() => root.unmount())
  root.render(
    <html lang="en">
      <body>
        <Dialog.Root open onOpenChange={onOpenChange}>
          <Dialog.Content aria-describedby={undefined}>
            <Dialog.Title>Title</Dialog.Title>
            <Row panel={{ focusOnOpen: true }} />
          </Dialog.Content>
        </Dialog.Root>
      </body>
    </html>,
  )
  await until(() => trigger())
  await toggle()
  await userEvent.keyboard('{Escape}')
  await settled()
  expect([phase(), onOpenChange.mock.calls]).toEqual(['closed', []])
  await userEvent.keyboard('{Escape}')
  expect(onOpenChange.mock.calls).toEqual([[false]])
})
