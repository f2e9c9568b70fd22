import * as TanStack from '@tanstack/react-router'
import { useState } from 'react'
import { flushSync } from 'react-dom'
import * as ReactRouter from 'react-router'
import { clearDrafts, Hide, RevealGroup, Show } from 'reveal-hooks'
import { cdp, page, userEvent } from 'vitest/browser'
import { frames, isChromium, mount, sleep, until } from '../support/browser'
import { editors, field, marks, Row } from '../support/editor'
import { $, deferred, trigger } from '../support/fixtures'
import { toggle, typeIn } from '../support/plain'

const app = {}

const nameField = (editor) => <input data-testid="a-field" {...editor.getFieldProps('name')} />

function List({ isPlain }) {
  const record = isPlain ? {} : { value: { id: 1, name: 'old' }, children: nameField }
  return (
    <RevealGroup>
      <Row {...record} onSave={app.onSave} panel={{ animate: false }} />
    </RevealGroup>
  )
}

function Links({ Link, navigate, children }) {
  app.navigate = navigate
  return (
    <>
      {['/list', '/away'].map((to) => (
        <Link key={to} to={to} data-testid={to}>
          {to}
        </Link>
      ))}
      {children}
    </>
  )
}

const ReactRouterLayout = () => (
  <Links Link={ReactRouter.Link} navigate={ReactRouter.useNavigate()}>
    <ReactRouter.Outlet />
  </Links>
)

const routesOf = (list) => [
  {
    Component: ReactRouterLayout,
    children: [
      { path: '/list', element: list },
      { path: '*', element: <p data-testid="away" /> },
    ],
  },
]

function dataRouter(create) {
  return (list) => {
    const router = create(routesOf(list))
    onTestFinished(() => router.dispose())
    return <ReactRouter.RouterProvider router={router} />
  }
}

function tanStackRouter(list) {
  function Layout() {
    const navigate = TanStack.useNavigate()
    return (
      <Links Link={TanStack.Link} navigate={(to) => navigate({ to })}>
        <TanStack.Outlet />
      </Links>
    )
  }
  const root = TanStack.createRootRoute({ component: Layout })
  const routeOf = (path, element) =>
    TanStack.createRoute({ getParentRoute: () => root, path, component: () => element })
  const router = TanStack.createRouter({
    routeTree: root.addChildren([routeOf('/list', list), routeOf('/away', <p data-testid="away" />)]),
  })
  onTestFinished(() => router.history.destroy())
  return <TanStack.RouterProvider router={router} />
}

function browserRouter(list) {
  const Routes = () => ReactRouter.useRoutes(routesOf(list))
  return (
    <ReactRouter.BrowserRouter>
      <Routes />
    </ReactRouter.BrowserRouter>
  )
}

const ROUTERS = [
  ['BrowserRouter', browserRouter, '/away'],
  ['a data router', dataRouter(ReactRouter.createBrowserRouter), '/away'],
  ['a hash router', dataRouter(ReactRouter.createHashRouter), '#/away'],
  ['TanStack Router', tanStackRouter, '/away'],
]

beforeEach(() => {
  const address = location.href
  app.onSave = deferred()
  return () => history.replaceState(null, '', address)
})

describe.each(ROUTERS)('under %s', (_, create, start) => {
  describe.each([
    ['a record', false],
    ['plain fields', true],
  ])('the draft of %s is there after', (_, isPlain) => {
    async function edit(keys) {
      history.replaceState(null, '', start)
      mount(create(<List isPlain={isPlain} />))
      await until(() => $('away'))
      await userEvent.click($('/list'))
      await until(() => trigger())
      await toggle()
      await typeIn(field(), keys)
    }

    test.each([
      ['a link, and Back', () => userEvent.click($('/away')), () => history.back()],
      ['a call, and a link', () => app.navigate('/away'), () => userEvent.click($('/list'))],
      ['Back, and Forward', () => history.back(), () => history.forward()],
    ])('%s', async (_, leave, comeBack) => {
      await edit('!')
      await leave()
      await until(() => !trigger())
      // A form that is back at once has only been mounted again, and opens by itself.
      await sleep(250)
      await comeBack()
      await until(() => trigger() && marks() === 'dirty')
      await toggle()
      await typeIn(field(), '?')
      expect(field().value).toBe('old!?')
    })

    test('a save that failed meanwhile, with its error', async () => {
      await edit('!{Enter}')
      await userEvent.click($('/away'))
      await until(() => !trigger())
      app.onSave.calls[0].reject(new Error('Down.'))
      history.back()
      await until(() => $('a-error')?.textContent === 'Down.')
      expect(field().value).toBe('old!')
    })
  })
})

test('a draft goes along when Show gives way to Hide', async () => {
  onTestFinished(() => page.viewport(900, 600))
  mount(
    <>
      <Show above="md">
        <List />
      </Show>
      <Hide above="md">
        <List />
      </Hide>
    </>,
  )
  await toggle()
  await typeIn(field(), '!')
  const before = trigger()
  await page.viewport(400, 600)
  await until(() => trigger() !== before && marks() === 'dirty')
  expect(field().value).toBe('old!')
})

test.runIf(isChromium).each([false, true])(
  'a kept draft holds no node and no component, and goes when it is discarded (plain: %s)',
  async (isPlain) => {
    const held = []
    const made = []
    function Route({ id }) {
      const [state] = useState(() => ({}))
      const record = isPlain
        ? { saved: `old ${id}` }
        : { value: { id, name: 'old' }, children: nameField, getId: (it) => state && it.id }
      held.push(new WeakRef(state))
      return (
        <RevealGroup onValueChange={() => state}>
          <Row {...record} onSave={() => state} panel={{ animate: false, value: id }} />
        </RevealGroup>
      )
    }
    const countAlive = async (refs) => {
      await frames(5)
      for (let i = 0; i < 2; i++) await cdp().send('HeapProfiler.collectGarbage')
      return refs.filter((it) => it.deref()).length
    }
    const { render } = mount(null)
    for (let id = 1; id <= 50; id++) {
      render(<Route key={id} id={id} />)
      flushSync(() => trigger().click())
      await frames(0)
      field().focus()
      document.execCommand('insertText', false, '!')
      await frames(0)
      held.push(new WeakRef(field()), new WeakRef(trigger()))
      made.push(new WeakRef(editors.a.discard))
    }
    render(null)
    // Timers hold a form that has just gone. The test's own handles, React and the browser each keep the last one or two.
    await expect.poll(() => countAlive(held)).toBeLessThan(10)
    expect(await countAlive(made)).toBe(50)
    clearDrafts()
    expect(await countAlive(made)).toBeLessThan(3)
  },
)
