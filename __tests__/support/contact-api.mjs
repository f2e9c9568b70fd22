// A small API for one contact, on loopback. A test steers it with a POST to /control.
import { createServer } from 'node:http'
import { json } from 'node:stream/consumers'
import { setTimeout as sleep } from 'node:timers/promises'
import { listenOnLoopback } from './listen.mjs'

export async function startContactApi() {
  let contact = { name: 'Ada', email: 'ada@example.com', version: 1 }
  const conditions = { delayMs: 0, isDown: false, failsWith: undefined }

  function update(changes) {
    if (conditions.failsWith) return [conditions.failsWith, { message: 'The server is unwell.' }]
    if (Number(changes.version) !== contact.version) return [409, { message: 'This has changed since you loaded it.' }]
    if (!changes.email.includes('@'))
      return [422, { message: 'Check the form.', fields: { email: 'That is no address.' } }]
    contact = { name: changes.name.trim(), email: changes.email, version: contact.version + 1 }
    return [200, contact]
  }

  async function answer(request) {
    if (request.method !== 'POST') return [200, contact]
    const body = await json(request)
    if (request.url !== '/control') {
      await sleep(conditions.delayMs)
      return conditions.isDown ? undefined : update(body)
    }
    const { colleague, ...next } = body
    Object.assign(conditions, next)
    if (colleague) contact = { ...contact, ...colleague, version: contact.version + 1 }
    return [200, contact]
  }

  const server = createServer(async (request, response) => {
    const [status, body] = (await answer(request)) ?? []
    if (!status) return request.socket.destroy()
    response.writeHead(status, { 'access-control-allow-origin': '*', 'cache-control': 'no-store' })
    response.end(JSON.stringify(body))
  })
  return listenOnLoopback(server)
}
