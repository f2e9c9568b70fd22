import { GuardedEditor as GuardedEditorExample } from './nothing-lost/guarded-editor'
import { LongForm as LongFormExample } from './nothing-lost/long-form'
import { PortalStep as PortalStepExample } from './nothing-lost/portal-step'
import { SearchableFaq as SearchableFaqExample } from './nothing-lost/searchable-faq'
import { SettingsPage as SettingsPageExample } from './nothing-lost/settings-page'
import { ShowMore as ShowMoreExample } from './nothing-lost/show-more'
import { propsOf, story } from './support/story'

export default { title: 'Nothing lost', argTypes: propsOf('RevealRootProps') }

export const GuardedEditor = story(GuardedEditorExample, 'nothing-lost/guarded-editor')
export const SettingsPage = story(SettingsPageExample, 'nothing-lost/settings-page')
export const SearchableFaq = story(SearchableFaqExample, 'nothing-lost/searchable-faq')
export const LongForm = story(LongFormExample, 'nothing-lost/long-form')
export const PortalStep = story(PortalStepExample, 'nothing-lost/portal-step')
export const ShowMore = story(ShowMoreExample, 'nothing-lost/show-more')
