// The output goes through the real Graphviz, Mermaid's parser and an HTML parser.
import { instance } from '@viz-js/viz'
import fc from 'fast-check'
import * as F from 'fp-ts-trees/Forest'
import * as Render from 'fp-ts-trees/Render'
import { JSDOM } from 'jsdom'
import { afterAll, describe, expect, test, vi } from 'vitest'
import { forest } from '../support/trees.js'

const AWKWARD = [
  '"',
  'a\\',
  '\\N',
  '\\n',
  'two\nlines',
  'end',
  'click',
  '#',
  '#quot;',
  '`code`',
  'R&D <new>',
  '&amp;',
  '',
  '<script>alert(1)</script>',
  '**bold**',
  '$$x$$',
  '%%{init: {}}%%',
  'direction TB',
  'fa:fa-car',
  '{a|b}',
  'a"] --> x["b',
  'é 日本 🌳',
  'style n0 fill:#f00;',
  'ﬂ°°35¶ß',
  '\\u{41}'
]
const labels = [
  ...AWKWARD,
  ...fc.sample(fc.string({ unit: 'grapheme-ascii' }), 60).map((text) => text.trim().replace(/ +/g, ' '))
]
const picture = [F.make('root', labels.map(F.leaf))]

const { window } = new JSDOM()
const fragment = (html: string) => Object.assign(window.document.createElement('div'), { innerHTML: html })
const textOf = (nodes: Iterable<{ nodeName: string; textContent: string | null }>) =>
  Array.from(nodes, (node) => (node.nodeName === 'BR' ? '\n' : node.textContent)).join('')

describe('dot', async () => {
  const viz = await instance()
  const draw = (source: string) => {
    const { output, errors } = viz.render(source, { format: 'svg' })
    // This build has no font metrics beyond ASCII.
    expect(errors.filter(({ message }) => !message.includes('no value for width'))).toEqual([])
    const svg = fragment(output!)
    const nodes = [...svg.querySelectorAll('.node')].map((node) =>
      [...node.querySelectorAll('text')].map((line) => line.textContent).join('\n')
    )
    return { svg, nodes, edges: [...svg.querySelectorAll('.edge title')].map((edge) => edge.textContent) }
  }

  test('a(b(a)) is three nodes and two edges', () => {
    expect(draw(Render.dot()(forest('a(b(a))')))).toMatchObject({
      nodes: ['a', 'b', 'a'],
      edges: ['n0->n1', 'n1->n2']
    })
  })

  test.each(['box', 'record'])('any label is shown as that text, in a %s', (shape) => {
    const { nodes } = draw(Render.dot({ attributes: () => ({ shape }), direction: 'right' })(picture))
    expect(nodes.map((text) => text.replaceAll('\u00a0', ' ').trim())).toEqual(['root', ...labels])
  })

  test.each(['down', 'right'] as const)('roots and siblings are drawn in order, going %s', (direction) => {
    const { svg } = draw(Render.dot({ direction })(forest('A(a, b(x, y)), B, C(c, d), D')))
    const at = (text: Element) => Number(text.getAttribute(direction === 'down' ? 'x' : 'y'))
    const order = [...svg.querySelectorAll('.node text')]
      .sort((a, b) => at(a) - at(b))
      .map((text) => text.textContent)
      .join('')
    expect([/[A-D]/g, /[a-d]/g, /[xy]/g].map((level) => order.match(level)!.join(''))).toEqual([
      'ABCD',
      'abcd',
      'xy'
    ])
  })

  test.each(['R&D.png', 'C:\\New\\R&D "x".png', 'https://example.org/?a=1&b=2'])(
    'the attribute %s arrives as it is',
    (text) => {
      const source = Render.dot({
        attributes: () => ({ URL: text, tooltip: text, xlabel: text, comment: text })
      })(F.leaf('a'))
      const { svg, nodes } = draw(source)
      const link = svg.querySelector('a')!
      expect([link.getAttribute('xlink:href'), link.getAttribute('xlink:title'), nodes[0]]).toEqual([
        text,
        text,
        `a\n${text}`
      ])
      const image = Render.dot({ attributes: () => ({ image: text }) })(F.leaf('a'))
      expect(JSON.parse(viz.render(image, { format: 'dot_json' }).output!).objects[0].image).toBe(text)
    }
  )

  test('a very long label is whole, and attributes apply and stay text', () => {
    const long = '"é\\&'.repeat(20).concat('\n').repeat(300).trim()
    const { nodes, svg } = draw(
      Render.dot({
        attributes: () => ({ color: 'red', tooltip: '"] evil [x="', 'a"b': 1, fontsize: undefined })
      })(F.leaf(long))
    )
    expect([nodes, svg.querySelector('.node polygon')?.getAttribute('stroke')]).toEqual([[long], 'red'])
  })
})

describe('mermaid', async () => {
  vi.stubGlobal('window', window).stubGlobal('document', window.document)
  const { default: mermaid } = await import('mermaid')
  vi.unstubAllGlobals()
  afterAll(() => void vi.unstubAllGlobals())

  const draw = async (source: string) => {
    vi.stubGlobal('window', window).stubGlobal('document', window.document)
    await mermaid.parse(source)
    const { db } = await mermaid.mermaidAPI.getDiagramFromText(source)
    const flow = db as {
      getVertices(): Map<string, { text: string; styles: Array<string> }>
      getEdges(): Array<{ start: string; end: string }>
    }
    const vertices = [...flow.getVertices().values()]
    // Mermaid keeps entities in a form of its own until it draws.
    const html = (text: string) => text.replaceAll('ﬂ°°', '&#').replaceAll('¶ß', ';')
    return {
      nodes: vertices.map(({ text }) => textOf(fragment(html(text)).childNodes).trim()),
      styles: vertices.map(({ styles }) => styles),
      edges: flow.getEdges().map(({ start, end }) => `${start}->${end}`)
    }
  }

  test('a(b(a)) is three nodes and two edges', async () => {
    expect(await draw(Render.mermaid()(forest('a(b(a))')))).toMatchObject({
      nodes: ['a', 'b', 'a'],
      edges: ['n0->n1', 'n1->n2']
    })
    expect((await draw(Render.mermaid()([]))).nodes).toEqual([])
  })

  test.each([false, true])('any label is shown as that text, escapeAll: %s', async (escapeAll) => {
    expect((await draw(Render.mermaid({ direction: 'right', escapeAll })(picture))).nodes).toEqual([
      'root',
      ...labels
    ])
  })

  test('ordinary labels are written as they are, so they show without HTML labels too', () => {
    const ordinary = [
      'src/index.ts',
      'snake_case_name',
      "it's 50% (v1.2)",
      'C# & C++',
      '*.ts',
      '1. Intro',
      '__init__.py',
      'a: $5',
      'Straße, 5°'
    ]
    expect(Render.mermaid()(ordinary.map(F.leaf)).match(/(?<=\[").*(?="\])/g)).toEqual(ordinary)
  })

  test('attributes are styles, and no value breaks the chart', async () => {
    expect(
      (await draw(Render.mermaid({ attributes: () => ({ fill: '#f9f', strokeWidth: 2.5 }) })(F.leaf('a'))))
        .styles
    ).toEqual([['fill:#F9F', 'stroke-width:2.5']])
    const settings = [
      ...labels,
      'default',
      'style',
      'class',
      'graph',
      'subgraph',
      'v',
      '--',
      '-.-',
      'x--x',
      '%%',
      '50%',
      '0.5',
      '_self'
    ]
    const { nodes, edges } = await draw(
      Render.mermaid({ label: () => 'a', attributes: (text: string) => ({ fill: text, color: text }) })(
        settings.map(F.leaf)
      )
    )
    expect([nodes, edges]).toEqual([settings.map(() => 'a'), []])
  })
})

describe('html', () => {
  const readBack = (list: { children: Iterable<unknown> } | null): F.Forest<string> =>
    Array.from((list?.children ?? []) as Iterable<ReturnType<typeof fragment>>, (item) => {
      const holder = item.querySelector(':scope > details') ?? item
      const parts = [...(holder.querySelector(':scope > summary') ?? holder).childNodes].filter(
        (node) => node.nodeName !== 'UL'
      )
      return F.make(textOf(parts), readBack(holder.querySelector(':scope > ul')))
    })

  test.each([false, true])('any label is shown as that text, collapsible: %s', (collapsible) => {
    const trees = [...picture, ...AWKWARD.map((label) => F.make(label, [F.leaf(label)]))]
    const page = fragment(Render.html({ collapsible })(trees))
    expect(readBack(page.firstElementChild)).toEqual(trees)
    expect(page.querySelectorAll(':not(ul, li, br, details, summary)').length).toBe(0)
  })

  test('attributes stay text and never become handlers, and details open as asked', () => {
    const attributes = () => ({ title: '"><img>', onclick: 'run()', 'a b="c': 1, hidden: undefined })
    const page = fragment(
      Render.html({ attributes, collapsible: true, isOpen: (_, depth) => depth < 1 })(forest('a(b(c))'))
    )
    expect(Array.from(page.querySelector('li')!.attributes, ({ name, value }) => [name, value])).toEqual([
      ['title', '"><img>'],
      ['data-onclick', 'run()'],
      ['data-a_b__c', '1']
    ])
    expect(Array.from(page.querySelectorAll('details'), ({ open }) => open)).toEqual([true, false])
  })
})

test('null is left out of every picture, and false only for a boolean attribute of HTML', () => {
  const [attributes, trees] = [() => ({ fill: null }) as never, forest('a')]
  expect(
    [
      Render.html({ attributes })(trees),
      Render.dot({ attributes })(trees),
      Render.mermaid({ attributes })(trees)
    ].join()
  ).not.toContain('fill')
  const flags = () => ({ hidden: false, 'aria-selected': false }) as never
  expect(Render.html({ attributes: flags })(trees)).toBe('<ul><li aria-selected="false">a</li></ul>')
  expect(Render.dot({ attributes: () => ({ fixedsize: false }) as never })(trees)).toContain(
    '"fixedsize"="false"'
  )
})
