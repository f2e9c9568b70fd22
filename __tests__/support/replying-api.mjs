// A server on loopback that gives every request the one reply, so that real clients can be tried with it.
import { createServer } from 'node:http'
import { listenOnLoopback } from './listen.mjs'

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
  return listenOnLoopback(server)
}
