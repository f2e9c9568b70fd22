import { hrefOf } from './links'
import { Markdown } from './markdown'
import Profile from './profile'
import source from './profile.tsx?raw'

const PURPOSE = `
# reveal-hooks

Headless React hooks for cards that open in the middle. The top and the bottom stay in sight while an editor, a comparison
or a nested step opens between them, and the user keeps their place, their focus and their unsaved work.

Press Edit, type something, and close it with Escape. It is still there when you come back.
`

const WAYS_ON = `
## Install

It needs React 18.3 or 19, and no provider or stylesheet. It is not on a registry, so install it from your clone:

~~~sh
npm install git+file:///path/to/reveal-hooks
~~~

This is the whole of the editor above, without its colours. Paste it over \`src/App.tsx\` in Vite, or \`app/page.tsx\` in Next.js.

~~~tsx
${source}~~~

## Where next

- **You want components to drop in.** See [a list of editors](${hrefOf('demos--editor-from-components')}) and
  [an accordion](${hrefOf('accordions--faq')}), then read about [editing](${hrefOf('manual--editing')}).
- **You build a design system.** See [the same list from the hooks](${hrefOf('demos--editor-from-hooks')}), then read about
  [styling](${hrefOf('manual--styling')}) and keep [the reference](${hrefOf('manual--reference')}) at hand.
- **You use Radix or shadcn/ui.** [Change one import](${hrefOf('manual--radix')}), and
  [keep your markup and CSS](${hrefOf('accordions--from-radix')}).
- **You are still deciding.** Read [when to use it, and its limits](${hrefOf('manual--overview', 'when-to-use-it')}), and
  [the benchmark](${hrefOf('manual--performance')}).

Every story has a Code tab, with all the files that it needs.
`

export const FrontPage = () => (
  <>
    <Markdown text={PURPOSE} />
    <div className="live-editor">
      <Profile />
    </div>
    <Markdown text={WAYS_ON} />
  </>
)
