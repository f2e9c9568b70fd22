import { LinkedFiles, ManualPage } from './pages/manual'
import { withPlace } from './pages/place'

export default { title: 'Manual', decorators: [withPlace] }

const page = (path: string) => ({ render: () => <ManualPage path={path} /> })

// A link finds its page by the file's name, so each export is named after its file.
export const Overview = page('README.md')
export const Tutorial = page('docs/tutorial.md')
export const Concepts = page('docs/concepts.md')
export const Editing = page('docs/editing.md')
export const Fields = { ...page('docs/fields.md'), name: 'Typed fields and schemas' }
export const PlainFields = { ...page('docs/plain-fields.md'), name: 'Plain fields' }
export const Widgets = { ...page('docs/widgets.md'), name: 'Widgets and form libraries' }
export const Saving = { ...page('docs/saving.md'), name: 'Saving and conflicts' }
export const Storage = { ...page('docs/storage.md'), name: 'Stored drafts' }
export const Lists = { ...page('docs/lists.md'), name: 'Tables and virtual lists' }
export const Routers = { ...page('docs/routers.md'), name: 'Routers and Next.js' }
export const Limits = page('docs/limits.md')
export const Styling = { ...page('docs/styling.md'), name: 'Styling and animation' }
export const Scrolling = page('docs/scrolling.md')
export const Accessibility = page('docs/accessibility.md')
export const Recipes = page('docs/recipes.md')
export const Reference = page('docs/reference.md')
export const Performance = page('docs/performance.md')
export const Shadcn = { ...page('docs/shadcn.md'), name: 'shadcn/ui' }
export const Radix = { ...page('docs/radix.md'), name: 'Coming from Radix' }
export const Migrating = { ...page('docs/migrating.md'), name: 'Coming from another library' }
export const Upgrading = page('docs/upgrading.md')
export const Architecture = page('docs/architecture.md')
export const Contributing = page('docs/contributing.md')
export const Files = { render: () => <LinkedFiles />, name: 'Example files' }
