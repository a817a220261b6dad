// Builds the explorer, and serves it to this machine alone.
import { fileURLToPath } from 'node:url'
import { context } from 'esbuild'

/** Without a port, it takes a free one. */
export const serve = async (port?: number): Promise<{ url: string; stop: () => Promise<void> }> => {
  const bundler = await context({
    absWorkingDir: fileURLToPath(new URL('.', import.meta.url)),
    entryPoints: ['main.tsx'],
    bundle: true,
    minify: true,
    sourcemap: true,
    outdir: '.',
    write: false
  })
  await bundler.rebuild()
  const server = await bundler.serve({
    host: '127.0.0.1',
    servedir: '.',
    ...(port === undefined ? {} : { port })
  })
  return { url: `http://127.0.0.1:${server.port}/`, stop: () => bundler.dispose() }
}
