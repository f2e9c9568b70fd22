// A server on loopback that gives every request the one reply, so that real clients can be tried with it.
import { once } from 'node:events'
import { createServer } from 'node:http'

const CORS = {
  'access-control-allow-origin': '*',
  'access-control-allow-headers': '*, authorization',
  'access-control-allow-methods': '*',
}

export async function startReplyingApi({ status, body, type = 'application/json', isEndless }) {
  const server = createServer((request, response) => {
    request.resume()
    if (request.method === 'OPTIONS') return response.writeHead(204, CORS).end()
    response.writeHead(status, { ...CORS, 'content-type': type })
    if (isEndless) response.write(body)
    else response.end(typeof body === 'string' ? body : JSON.stringify(body))
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    stop() {
      server.close()
      server.closeAllConnections()
    },
  }
}
