import { spawn } from 'node:child_process'

import { WebdriverBrowserProvider, webdriverio } from '@vitest/browser-webdriverio'
import { programs } from '../../scripts/browsers.mjs'
import { freePort, waitForServer } from '../../scripts/ports.mjs'

/** Talks plain WebDriver to an installed driver, where WebdriverIO would try to download one. */
class DriverProvider extends WebdriverBrowserProvider {
  buildCapabilities() {
    return this.options.capabilities
  }

  async openBrowser() {
    if (!this.driver) {
      const port = await freePort()
      const [program, ...args] = this.options.command
      // With no graphics card, WebKit's compositor draws about 15 frames a second: too few to judge a movement by.
      const env = { ...process.env, WEBKIT_DISABLE_COMPOSITING_MODE: '1' }
      this.driver = spawn(program, [...args, `--port=${port}`], { detached: true, stdio: 'ignore', env })
      this.options = { ...this.options, hostname: '127.0.0.1', port }
      await waitForServer(`http://127.0.0.1:${port}/status`)
    }
    return super.openBrowser()
  }

  /** WebDriver sizes the window, of which the toolbar takes a part. */
  async setViewport({ width, height }) {
    const [across, down] = await this.browser.execute(() => [
      top.outerWidth - top.innerWidth,
      top.outerHeight - top.innerHeight,
    ])
    await this.browser.setWindowSize(width + across, height + down)
  }

  async close() {
    await super.close()
    if (this.driver) process.kill(-this.driver.pid)
    this.driver = undefined
  }
}

const provider = (command, capabilities) => ({
  ...webdriverio(),
  providerFactory: (project) =>
    new DriverProvider(project, { command, capabilities: { ...capabilities, 'wdio:enforceWebDriverClassic': true } }),
})

export const firefox = () =>
  provider([programs.geckodriver], { 'moz:firefoxOptions': { binary: programs.firefox, args: ['-headless'] } })

export const webkit = () => provider([programs.xvfb, '-a', '-s', '-screen 0 1280x1024x24', programs.webkitDriver])
