// Prints one table of ratios. `npm run bench -- map bushy` runs the lines whose names have all those words.
import { fork } from 'node:child_process'
import { cpus } from 'node:os'
import { lines, OURS } from './lines.js'

const ROUNDS = Number(process.env.ROUNDS ?? 2)
const TURNS = 7
/** A round of slow contenders ends early, after three turns. */
const ROUND_MS = 4000

const quantile = (samples, q) => samples.toSorted((a, b) => a - b)[Math.round((samples.length - 1) * q)]

const reply = (worker) =>
  new Promise((resolve, reject) => {
    worker.once('exit', (code) =>
      reject(new Error(`${worker.spawnargs.slice(-2).join(': ')} ended with ${code}`))
    )
    worker.once('message', (message) => {
      worker.removeAllListeners('exit')
      resolve(message)
    })
  })

/**
 * Each contender gets a fresh process in each round. They take short turns, one at a time, so that a slow
 * spell of the machine hits them all alike.
 */
const measure = async (line) => {
  const results = Object.keys({ ...line.contenders, ...line.limits }).map((name) => ({ name, samples: [] }))
  const answers = new Set()
  for (let round = 0; round < (line.rounds ?? ROUNDS); round++) {
    const execArgv = ['--expose-gc', '--max-old-space-size=4096']
    const workers = results.map(({ name }) =>
      fork(new URL('worker.js', import.meta.url), [line.name, name], { execArgv })
    )
    try {
      for (const answer of await Promise.all(workers.map(reply))) answers.add(answer)
      const turns = line.unit ? 1 : TURNS
      for (
        let turn = 0, start = Date.now();
        turn < turns && (turn < 3 || Date.now() - start < ROUND_MS);
        turn++
      )
        for (const [index, worker] of workers.entries()) {
          worker.send('sample')
          results[index].samples.push(await reply(worker))
        }
    } finally {
      for (const worker of workers) worker.kill()
    }
  }
  if (answers.size !== 1)
    throw new Error(`The contenders disagree on "${line.name}": ${[...answers].join(' | ')}`)
  return results.map(({ name, samples }) => {
    const median = quantile(samples, 0.5)
    return { name, median, spread: (quantile(samples, 0.75) - quantile(samples, 0.25)) / 2 / median }
  })
}

const row = async (line) => {
  const results = (await measure(line)).sort((a, b) => a.median - b.median)
  const figure = ({ median, spread }) =>
    `${Number(median.toPrecision(line.unit === 'nodes' ? 9 : 3))} ${line.unit ?? 'ms'} ±${Math.round(spread * 100)}%`
  const ours = results.find(({ name }) => name === OURS)
  const peer = results.find(({ name }) => name !== OURS && name in line.contenders)
  const limit = results.find(({ name }) => !(name in line.contenders))
  const ratio = peer.median / ours.median
  const target =
    line.target === undefined
      ? ''
      : `${Number(line.target.toFixed(2))}${ratio < line.target ? ' missed' : ''}`
  const best = limit ? (peer.median / limit.median).toFixed(2) : ''
  return [line.name, figure(ours), `${peer.name} ${figure(peer)}`, ratio.toFixed(2), target, best]
}

const words = process.argv.slice(2)
const chosen = lines.filter(({ name }) => words.every((word) => name.split(/,? /).includes(word)))
if (chosen.length === 0) {
  console.error(
    `No line has the words "${words.join(' ')}". The lines are:\n${lines.map(({ name }) => name).join('\n')}`
  )
  process.exit(1)
}

const print = (cells) => console.log(`| ${cells.join(' | ')} |`)
console.log(`Node ${process.versions.node}, ${cpus().length} × ${cpus()[0].model}\n`)
print(['line', OURS, 'best peer', 'ratio', 'target', 'limit'])
print(Array(6).fill('---'))
for (const line of chosen) print(await row(line))
