/** Loads one contender in a Node process of its own, and calls its exports when asked. */
import { pathToFileURL } from 'node:url'

const loading = import(pathToFileURL(process.argv[2]))

process.on('message', async ([name, ...args]) => {
  const api = await loading
  process.send({ result: await api[name]({ ...api }, ...args) })
})
