// What only a browser's driver, or Node, can do. Tests reach these through `commands`.
import { startContactApi } from './contact-api.mjs'
import { startReplyingApi } from './replying-api.mjs'

const apis = new Map()

export const commands = {
  async startApi() {
    const api = await startContactApi()
    apis.set(api.origin, api)
    return api.origin
  },
  async startReplyingApi(_, reply) {
    const api = await startReplyingApi(reply)
    apis.set(api.origin, api)
    return api.origin
  },
  stopApi: (_, origin) => apis.get(origin).stop(),

  emulateMedia: ({ page }, media) => page.emulateMedia(media),

  /** The names of the test page's elements with a role, in the browser's own accessibility tree. */
  async namesOf({ page, context }, role) {
    const devtools = await context.newCDPSession(page)
    const [{ frame }] = (await devtools.send('Page.getFrameTree')).frameTree.childFrames
    const { nodes } = await devtools.send('Accessibility.getFullAXTree', { frameId: frame.id })
    await devtools.detach()
    return nodes.filter((it) => !it.ignored && it.role?.value === role).map((it) => it.name.value)
  },

  /** Shows `html` in a browser with JavaScript disabled. */
  async heightsWithoutScript({ context }, html, selector) {
    const page = await context.browser().newPage({ javaScriptEnabled: false })
    await page.setContent(html)
    const boxes = await Promise.all((await page.locator(selector).all()).map((it) => it.boundingBox()))
    await page.close()
    return boxes.map((box) => box?.height ?? 0)
  },

  /** Clicks at a point of the test page, with no look at what is there. */
  async clickAt({ page, iframe }, x, y) {
    const box = await iframe.owner().boundingBox()
    await page.mouse.click(box.x + x, box.y + y)
  },

  /** Touches a point of the test page with a finger, moves it down by `distance`, and lifts it. */
  async touch({ page, iframe, context }, x, y, distance = 0) {
    const box = await iframe.owner().boundingBox()
    const devtools = await context.newCDPSession(page)
    const send = (type, ...offsets) =>
      devtools.send('Input.dispatchTouchEvent', {
        type,
        touchPoints: offsets.map((offset) => ({ x: box.x + x, y: box.y + y + offset })),
      })
    await send('touchStart', 0)
    if (distance) for (const fraction of [0.3, 0.6, 1]) await send('touchMove', distance * fraction)
    await send('touchEnd')
    await devtools.detach()
  },

  /** Presses the mouse at a point of the test page, drags it down by `distance`, and lets go. */
  async drag({ page, iframe }, x, y, distance) {
    const box = await iframe.owner().boundingBox()
    await page.mouse.move(box.x + x, box.y + y)
    await page.mouse.down()
    await page.mouse.move(box.x + x, box.y + y + distance, { steps: 3 })
    await page.mouse.up()
  },
}
