// What only a browser's driver can do. Tests reach these through `commands`.
export const commands = {
  emulateMedia: ({ page }, media) => page.emulateMedia(media),

  /** Clicks at a point of the test page, with no look at what is there. */
  async clickAt({ page, iframe }, x, y) {
    const box = await iframe.owner().boundingBox()
    await page.mouse.click(box.x + x, box.y + y)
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
