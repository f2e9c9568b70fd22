import { useEffect, useState } from 'react'
import { listDrafts, type RevealGroupStore, useRevealDrafts } from 'reveal-hooks'
import { saveContact } from './api'
import { BLANK_CONTACT, type Contact } from './contact'
import { useContactMutation } from './queries'
import { DRAFTS } from './use-contact-editor'

const listStored = () => listDrafts(DRAFTS, { area: 'local' })
const idOf = ({ key }: { key: string }) => Number(key.slice(DRAFTS.length))

export type Unsaved = ReturnType<typeof useUnsaved>

/** The drafts of all pages and routes. The list saves those whose rows are not mounted. */
export function useUnsaved(group: RevealGroupStore<number>, contacts: Contact[]) {
  const { mutateAsync } = useContactMutation(saveContact)
  const drafts = useRevealDrafts(group, {
    onSave: (draft: Contact) => mutateAsync(draft),
    getValue: (id) => [BLANK_CONTACT, ...contacts].find((it) => it.id === id),
  })

  // After a reload, only storage knows of a draft whose row has yet to be shown.
  const [unreadIds, setUnreadIds] = useState<number[]>([])
  useEffect(() => {
    const storedIds = listStored().map(idOf)
    setUnreadIds(storedIds.filter((id) => !drafts.keys.includes(id)))
  }, [drafts.keys])

  function discardAll() {
    drafts.discardAll()
    for (const stored of listStored()) stored.remove()
    setUnreadIds([])
  }

  const { items, isSaving, saveAll } = drafts
  return { ids: [...new Set([...drafts.keys, ...unreadIds])], items, isSaving, saveAll, discardAll }
}
