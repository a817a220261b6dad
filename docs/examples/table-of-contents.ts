// Gives a Markdown document a table of contents, and points its links to other pages at their HTML versions.
// Run it with `npm run example docs/examples/table-of-contents.ts README.md`.
import { readFileSync } from 'node:fs'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import * as O from 'fp-ts/lib/Option.js'
import { Forest as F, Rewrite, Rows } from 'fp-ts-trees'
import type { Heading, List, ListItem, Nodes } from 'mdast'
import { fromMarkdown } from 'mdast-util-from-markdown'
import { toMarkdown } from 'mdast-util-to-markdown'

const mdast = Rewrite.fieldShape<Nodes>('children')

const textOf = Rewrite.fold(mdast)((node, parts: Array<string>) =>
  'value' in node ? node.value : parts.join('')
)

const anchorOf = (title: string): string =>
  title
    .toLowerCase()
    .replace(/[^\p{L}\p{N} -]/gu, '')
    .replaceAll(' ', '-')

const list = (items: ReadonlyArray<ListItem>): List => ({ type: 'list', spread: false, children: [...items] })

const entry = (heading: Heading, below: ReadonlyArray<ListItem>): ListItem => {
  const title = textOf(heading)
  return {
    type: 'listItem',
    spread: false,
    children: [
      {
        type: 'paragraph',
        children: [{ type: 'link', url: `#${anchorOf(title)}`, children: [{ type: 'text', value: title }] }]
      },
      ...(below.length > 0 ? [list(below)] : [])
    ]
  }
}

const page = fromMarkdown(readFileSync(process.argv[2] ?? 'README.md', 'utf8'))
const headings = pipe(
  page,
  Rewrite.findAll(mdast)((node): node is Heading => node.type === 'heading')
)

const rewrite = (contents: List) =>
  Rewrite.transform(mdast)({
    rule: (node, { original }) => {
      if (original === headings[0]) return O.some([node, contents])
      if (node.type !== 'link' || /^\w+:/.test(node.url)) return O.none
      return O.some([{ ...node, url: node.url.replace(/\.md(?=#|$)/, '.html') }])
    }
  })

pipe(
  headings.slice(1),
  Rows.toForestByDepth({ depth: (heading) => heading.depth, relative: true }),
  E.map(F.fold(entry)),
  E.flatMap((entries) => rewrite(list(entries))(page)),
  E.match(console.error, (result) => console.log(toMarkdown(result, { bullet: '-' })))
)
