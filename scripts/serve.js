/** Serves the demo gallery on loopback. */
import { createServer } from 'node:http'
import { join } from 'node:path'
import sirv from 'sirv'
import { root } from './run.js'

const files = sirv(join(root, 'packages/vue'), { dev: true })
const server = createServer((request, response) => {
  if (request.url === '/') response.writeHead(302, { location: '/examples/' }).end()
  else files(request, response)
})

server.on('listening', () => console.log(`The gallery is at http://127.0.0.1:${server.address().port}/examples/`))
server.on('error', error => {
  if (error.code !== 'EADDRINUSE') throw error
  server.listen(0, '127.0.0.1')
})
server.listen(Number(process.env.PORT ?? 5173), '127.0.0.1')
