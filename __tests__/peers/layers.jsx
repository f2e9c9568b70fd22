// A dialog and a picker from each library. A picker shows the option "Two" while it is open.
import { Dialog as BaseDialog } from '@base-ui/react/dialog'
import { Select as BaseSelect } from '@base-ui/react/select'
import * as Headless from '@headlessui/react'
import * as RadixDialog from '@radix-ui/react-dialog'
import * as RadixSelect from '@radix-ui/react-select'
import { useLayoutEffect, useRef } from 'react'
import * as Aria from 'react-aria-components'

const style = { position: 'fixed', inset: 20, background: 'white' }

function NativeDialog({ isOpen, onClose, children }) {
  const dialog = useRef(null)
  useLayoutEffect(() => (isOpen ? dialog.current.showModal() : dialog.current.close()), [isOpen])
  // React bubbles `close` from a dialog inside.
  const onOwnClose = ({ target }) => target === dialog.current && !target.open && onClose()
  return (
    <dialog ref={dialog} onClose={onOwnClose}>
      {isOpen && children}
    </dialog>
  )
}

export const DIALOGS = {
  Radix: ({ isOpen, onClose, children }) => (
    <RadixDialog.Root open={isOpen} onOpenChange={onClose}>
      <RadixDialog.Portal>
        <RadixDialog.Content style={style} aria-describedby={undefined}>
          <RadixDialog.Title>Title</RadixDialog.Title>
          {children}
        </RadixDialog.Content>
      </RadixDialog.Portal>
    </RadixDialog.Root>
  ),
  'Base UI': ({ isOpen, onClose, children }) => (
    <BaseDialog.Root open={isOpen} onOpenChange={onClose}>
      <BaseDialog.Portal>
        <BaseDialog.Popup style={style}>{children}</BaseDialog.Popup>
      </BaseDialog.Portal>
    </BaseDialog.Root>
  ),
  'React Aria': ({ isOpen, onClose, children }) => (
    <Aria.ModalOverlay isOpen={isOpen} onOpenChange={onClose}>
      <Aria.Modal style={style}>
        <Aria.Dialog aria-label="Title">{children}</Aria.Dialog>
      </Aria.Modal>
    </Aria.ModalOverlay>
  ),
  'Headless UI': ({ isOpen, onClose, children }) => (
    <Headless.Dialog open={isOpen} onClose={onClose}>
      <Headless.DialogPanel style={style}>{children}</Headless.DialogPanel>
    </Headless.Dialog>
  ),
  native: NativeDialog,
}

export const PICKERS = {
  Radix: () => (
    <RadixSelect.Root name="pick" defaultValue="two">
      <RadixSelect.Trigger data-testid="picker">Pick</RadixSelect.Trigger>
      <RadixSelect.Portal>
        <RadixSelect.Content position="popper">
          <RadixSelect.Item value="two">
            <RadixSelect.ItemText>Two</RadixSelect.ItemText>
          </RadixSelect.Item>
        </RadixSelect.Content>
      </RadixSelect.Portal>
    </RadixSelect.Root>
  ),
  'Base UI': () => (
    <BaseSelect.Root name="pick" defaultValue="two">
      <BaseSelect.Trigger data-testid="picker">Pick</BaseSelect.Trigger>
      <BaseSelect.Portal>
        <BaseSelect.Positioner>
          <BaseSelect.Popup>
            <BaseSelect.Item value="two">Two</BaseSelect.Item>
          </BaseSelect.Popup>
        </BaseSelect.Positioner>
      </BaseSelect.Portal>
    </BaseSelect.Root>
  ),
  'React Aria': () => (
    <Aria.Select name="pick" aria-label="Pick">
      <Aria.Button data-testid="picker">Pick</Aria.Button>
      <Aria.Popover>
        <Aria.ListBox>
          <Aria.ListBoxItem>Two</Aria.ListBoxItem>
        </Aria.ListBox>
      </Aria.Popover>
    </Aria.Select>
  ),
  'Headless UI': () => (
    <Headless.Listbox name="pick" defaultValue="two">
      <Headless.ListboxButton data-testid="picker">Pick</Headless.ListboxButton>
      <Headless.ListboxOptions>
        <Headless.ListboxOption value="two">Two</Headless.ListboxOption>
      </Headless.ListboxOptions>
    </Headless.Listbox>
  ),
}
