import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

/** The program that the environment variable `setting` names, else the first of `names` that exists. */
function find(setting, ...names) {
  // npm puts a `geckodriver` on the PATH that is only a script to download one.
  const folders = ['', ...(process.env.PATH ?? '').split(delimiter)].filter((it) => !it.includes('node_modules'))
  const candidates = process.env[setting]
    ? [process.env[setting]]
    : names.flatMap((name) => folders.flatMap((folder) => [join(folder, name), join(folder, `${name}.exe`)]))
  return candidates.find((path) => existsSync(path))
}

export const programs = {
  chromium: find(
    'CHROMIUM_PATH',
    'chromium',
    'chromium-browser',
    'google-chrome',
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    'C:/Program Files/Google/Chrome/Application/chrome',
  ),
  firefox: find('FIREFOX_PATH', 'firefox-esr', 'firefox', '/Applications/Firefox.app/Contents/MacOS/firefox'),
  geckodriver: find('GECKODRIVER_PATH', 'geckodriver'),
  webkitDriver: find('WEBKIT_DRIVER_PATH', 'WebKitWebDriver'),
  xvfb: find('XVFB_RUN_PATH', 'xvfb-run'),
}

export const engines = {
  chromium: {
    isInstalled: !!programs.chromium,
    cure: 'install Chromium or Chrome (apt-get install chromium), or set CHROMIUM_PATH',
  },
  firefox: {
    isInstalled: !!(programs.firefox && programs.geckodriver),
    cure: 'install Firefox (apt-get install firefox-esr) and geckodriver, or set FIREFOX_PATH and GECKODRIVER_PATH',
  },
  webkit: {
    isInstalled: !!(programs.webkitDriver && programs.xvfb),
    cure: 'on Linux, apt-get install webkit2gtk-driver xvfb xauth',
  },
}

/** For scripts that are nothing without a browser. */
export async function launchChromium(args = []) {
  if (!programs.chromium) throw new Error(`Chromium was not found: ${engines.chromium.cure}.`)
  const { chromium } = await import('playwright')
  return chromium.launch({ executablePath: programs.chromium, args })
}
