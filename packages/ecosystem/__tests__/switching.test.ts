import { sampleNamed } from '#testing/docs'
import { runNode } from '#testing/node'
import { createProject } from '#testing/project'

const builds = {
  vite: `
    import { build } from 'vite'
    await build({ ...config, configFile: false, logLevel: 'error', build: { ssr: 'main.js', outDir: 'out' } })`,
  webpack: `
    import webpack from 'webpack'
    const output = { path: process.cwd() + '/out', filename: 'main.js' }
    await new Promise((resolve, reject) =>
      webpack({ ...config, mode: 'development', entry: './main.js', output }, (error, stats) =>
        error || stats.hasErrors() ? reject(error ?? stats.toString()) : resolve()))`,
  esbuild: `
    import { build } from 'esbuild'
    await build({ ...config, entryPoints: ['main.js'], outdir: 'out' })`,
}

it.each(Object.keys(builds))('the documented %s alias takes effect, as the documented check shows', tool => {
  const folder = createProject({ 'config.js': sampleNamed(tool), 'main.js': sampleNamed('check') }, ['vue', tool])
  runNode(`import config from './config.js'\n${builds[tool]}`, {}, folder)
  expect(['./main.js', './out/main.js'].map(file => runNode(`import '${file}'`, {}, folder).trim())).toEqual([
    'Vue',
    'Vuelo',
  ])
})
