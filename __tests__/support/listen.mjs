import { once } from 'node:events'

/** Starts `server` on a free port of loopback. */
export async function listenOnLoopback(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    stop() {
      server.close()
      server.closeAllConnections()
    },
  }
}
