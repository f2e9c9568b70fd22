import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createServer } from 'node:net'
import { WebdriverBrowserProvider, webdriverio } from '@vitest/browser-webdriverio'
import { programs } from '../../scripts/browsers.mjs'

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  server.close()
  return port
}

/** WebKitGTK through its own WebDriver server, on a virtual screen. */
class WebKitProvider extends WebdriverBrowserProvider {
  buildCapabilities() {
    return { 'wdio:enforceWebDriverClassic': true }
  }

  async openBrowser() {
    if (!this.driver) {
      const port = await freePort()
      const command = ['-a', '-s', '-screen 0 1280x1024x24', programs.webkitDriver, `--port=${port}`]
      this.driver = spawn(programs.xvfb, command, { detached: true, stdio: 'ignore' })
      this.options = { hostname: '127.0.0.1', port }
      for (let tries = 0; !(await fetch(`http://127.0.0.1:${port}/status`).catch(() => false)); tries++) {
        if (tries > 100) throw new Error('WebKitWebDriver did not start.')
        await new Promise((resolve) => setTimeout(resolve, 100))
      }
    }
    return super.openBrowser()
  }

  /** The window's toolbar takes some of its height, and a test page that does not fit is scaled. */
  setViewport() {
    return this.browser.setWindowSize(1200, 1000)
  }

  async close() {
    await super.close()
    if (this.driver) process.kill(-this.driver.pid)
    this.driver = undefined
  }
}

export const webkit = () => ({ ...webdriverio(), providerFactory: (project) => new WebKitProvider(project, {}) })
