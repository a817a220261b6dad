import { createRequire } from 'node:module'
import { count, grow, mix, OURS, pathsIn } from './shapes.js'

const require = createRequire(import.meta.url)
const plain = (value, children) => ({ value, children })
const digest = ({ value, children }) =>
  children.reduce((sum, child) => mix(sum, digest(child)), value.id ?? value)

const changes = [(n) => n + 1, (n) => n * 2, (n) => n ^ 1, (n) => n - 1]

const throughDraft = (produce) => (tree, path, f) =>
  produce(tree, (draft) => {
    const node = path.reduce((at, index) => at.children[index], draft)
    node.value = f(node.value)
  })

const editors = {
  [OURS]: async () => {
    const T = await import('fp-ts-trees/Tree')
    return { make: T.make, edit: (tree, path, f) => T.modifyValueAt(path, f)(tree).value }
  },
  immer: () => {
    process.env.NODE_ENV = 'production'
    const { produce, setAutoFreeze } = require('immer')
    setAutoFreeze(false)
    return { make: plain, edit: throughDraft(produce) }
  },
  mutative: () => {
    process.env.NODE_ENV = 'production'
    return { make: plain, edit: throughDraft(require('mutative').create) }
  },
  'tree-visit': () => {
    const { access, replace } = require('tree-visit')
    const options = {
      getChildren: (node) => node.children,
      create: (node, children) => plain(node.value, children)
    }
    const edit = (tree, path, f) => {
      const { value, children } = access(tree, path, options)
      return replace(tree, { ...options, path, node: plain(f(value), children) })
    }
    return { make: plain, edit }
  }
}

const editLine = (size) => ({
  name: `edit by path, bushy ${count(size)}`,
  target: 10,
  contenders: Object.fromEntries(
    Object.entries(editors).map(([name, load]) => [
      name,
      async () => {
        const { make, edit } = await load()
        const tree = grow('bushy', size, make)
        const paths = pathsIn(tree, 200)
        return {
          run: (variant) => paths.reduce((sofar, path) => edit(sofar, path, changes[variant]), tree),
          answer: digest
        }
      }
    ])
  )
})

/** Two versions ten renames apart, as our trees, which are plain data that jsondiffpatch reads too. */
const versions = async (size, isShared) => {
  const T = await import('fp-ts-trees/Tree')
  const fresh = () => grow('bushy', size, (id, children) => T.make({ id, text: `node ${id}` }, children))
  const before = fresh()
  const rename = (tree, path) => T.modifyValueAt(path, (value) => ({ ...value, text: 'renamed' }))(tree).value
  return [[before], [pathsIn(before, 10).reduce(rename, isShared ? before : fresh())]]
}

const diffLine = (size, isShared) => ({
  name: `diff ${isShared ? 'shared' : 'unshared'} ${count(size)}`,
  target: 3,
  contenders: {
    [OURS]: async () => {
      const [Diff, [before, after]] = await Promise.all([
        import('fp-ts-trees/Diff'),
        versions(size, isShared)
      ])
      const options = changes.map((_, variant) => ({
        key: [(a) => a.id, (a) => a.id + 1, (a) => `${a.id}`, (a) => -a.id][variant],
        eq: {
          equals: [
            (a, b) => a.text === b.text,
            (a, b) => a.id === b.id,
            () => true,
            (a, b) => a.text <= b.text
          ][variant]
        }
      }))
      return {
        run: (variant) => Diff.diff(options[variant])(before, after),
        answer: (patch) => patch.right.length
      }
    },
    jsondiffpatch: async () => {
      const [{ create }, [before, after]] = await Promise.all([
        import('jsondiffpatch'),
        versions(size, isShared)
      ])
      const hashes = [
        (node) => node.value.id,
        (node) => node.value.id + 1,
        (node) => `${node.value.id}`,
        (node) => -node.value.id
      ]
      const differs = hashes.map((objectHash) => create({ objectHash }))
      return {
        run: (variant) => differs[variant].diff(before, after),
        answer: (delta) => JSON.stringify(delta).split('"renamed"').length - 1
      }
    }
  }
})

export const editing = [
  editLine(1000),
  editLine(200_000),
  ...[true, false].flatMap((isShared) => [1000, 200_000].map((size) => diffLine(size, isShared)))
]
