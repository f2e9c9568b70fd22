import { once } from 'node:events'
import { createServer } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  server.close()
  return port
}

export async function waitForServer(url) {
  for (let tries = 0; !(await fetch(url).catch(() => false)); tries++) {
    if (tries > 600) throw new Error(`Nothing answered at ${url}.`)
    await sleep(100)
  }
}
