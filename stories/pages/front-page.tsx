import { Contacts } from '../contacts/contacts'
import { hrefOf } from './links'
import { Markdown } from './markdown'
import Profile from './profile'
import source from './profile.tsx?raw'

const PURPOSE = `
# reveal-hooks

Headless React hooks for cards that open in the middle. The top and the bottom stay in sight while an editor, a comparison
or a nested step opens between them, and the user keeps their place, their focus and their unsaved work.

Edit a contact, move on to another, and reload the page. What you entered is still there.
[Copy this page](${hrefOf('demos--contacts')}) from its Code tab.
`

const INSTALL = `
## Install

It needs React 18.3 or 19, and no provider or stylesheet. It is not on a registry, so install it from your clone:

~~~sh
npm install git+file:///path/to/reveal-hooks
~~~

An editor can be as small as this one.
`

const WAYS_ON = `
Here is all of it but its colours. Paste it over \`src/App.tsx\` in Vite, or \`app/page.tsx\` in Next.js.

~~~tsx
${source}~~~

## Where next

- **You are new here.** Follow [the tutorial](${hrefOf('manual--tutorial')}), which takes ten minutes, and then read
  [the concepts](${hrefOf('manual--concepts')}).
- **You build a design system.** See [a chooser from the hooks](${hrefOf('demos--plans-from-hooks')}), then read about
  [styling](${hrefOf('manual--styling')}) and keep [the reference](${hrefOf('manual--reference')}) at hand.
- **You use shadcn/ui.** [Add an editable card, an accordion or a collapsible](${hrefOf('manual--shadcn')}) with its CLI.
- **You use Radix.** [Change one import](${hrefOf('manual--radix')}), and
  [keep your markup and CSS](${hrefOf('accordions--from-radix')}).
- **You are still deciding.** Read [when to use it, and its limits](${hrefOf('manual--overview', 'when-to-use-it')}), and
  [the benchmark](${hrefOf('manual--performance')}).

Every story has a Code tab, with all the files that it needs.
`

export const FrontPage = () => (
  <>
    <Markdown text={PURPOSE} />
    <Contacts />
    <Markdown text={INSTALL} />
    <div className="live-editor">
      <Profile />
    </div>
    <Markdown text={WAYS_ON} />
  </>
)
