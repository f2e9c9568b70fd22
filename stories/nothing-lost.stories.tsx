import { Autosave as AutosaveExample } from './nothing-lost/autosave'
import { ClickAway as ClickAwayExample } from './nothing-lost/click-away'
import { GuardedEditor as GuardedEditorExample } from './nothing-lost/guarded-editor'
import { LongForm as LongFormExample } from './nothing-lost/long-form'
import { PortalStep as PortalStepExample } from './nothing-lost/portal-step'
import { SearchableFaq as SearchableFaqExample } from './nothing-lost/searchable-faq'
import { SettingsPage as SettingsPageExample } from './nothing-lost/settings-page'
import { ShowMore as ShowMoreExample } from './nothing-lost/show-more'
import { StoredDraft as StoredDraftExample } from './nothing-lost/stored-draft'
import { FollowOuterHash } from './support/follow-outer-hash'
import { story } from './support/story'

export default { title: 'Nothing lost' }

export const GuardedEditor = story(GuardedEditorExample, {
  file: 'nothing-lost/guarded-editor',
  shows: 'With `whenDirty="ask"`, every way of closing waits for your answer.',
  tryThis: 'Change the title, then press Escape, Cancel or Edit.',
})

export const StoredDraft = story(StoredDraftExample, {
  file: 'nothing-lost/stored-draft',
  shows: '`draftStorage` keeps a draft through a reload or a closed tab, and `restoredAt` says when it was written.',
  tryThis: 'Start a reply, and reload the page before you send it.',
})

export const Autosave = story(AutosaveExample, {
  file: 'nothing-lost/autosave',
  shows: '`autoSaveMs` saves a moment after the last edit, and `RevealStatus` says how that went.',
  tryThis: 'Type a note and pause. Then type some more, and press Escape at once.',
})

export const ClickAway = story(ClickAwayExample, {
  file: 'nothing-lost/click-away',
  shows: 'With `closeOnOutsidePress()` and `whenDirty="save"`, clicking elsewhere saves and closes.',
  tryThis: 'Rename the board, and click on the page behind it.',
})

export const SettingsPage = story(SettingsPageExample, {
  file: 'nothing-lost/settings-page',
  shows: 'An editor among react-hook-form, zod, a Radix dialog and React Router.',
  tryThis: 'Change one setting, then open the other or go Home. The server refuses a value with “admin” in it.',
})

export const SearchableFaq = {
  ...story(SearchableFaqExample, {
    file: 'nothing-lost/searchable-faq',
    shows: 'With `findable`, links and the browser’s own search reach closed answers.',
    tryThis: 'Follow a link, or search the page for “attachment”.',
  }),
  name: 'Searchable FAQ',
  decorators: [
    (Story) => (
      <>
        <FollowOuterHash />
        <Story />
      </>
    ),
  ],
}

export const LongForm = story(LongFormExample, {
  file: 'nothing-lost/long-form',
  shows: 'With `findable`, a field that fails validation opens its section.',
  tryThis: 'Submit as it is. Two closed sections have an empty field.',
})

export const PortalStep = story(PortalStepExample, {
  file: 'nothing-lost/portal-step',
  shows: 'A nested step in a portal closes with its parent, and keeps its draft.',
  tryThis: 'Start to add a webhook, press Manage to close it all, and go back in.',
})

export const ShowMore = story(ShowMoreExample, {
  file: 'nothing-lost/show-more',
  shows: '`peek` leaves three lines in sight, and text that fits gets no button.',
  tryThis: 'Show more, or Tab to the checkbox at the end of the long review.',
})
