// Indented lines and lists. One rule gives the nesting: an item goes under the nearest one before it that is indented
// less. This file decides which lines are items, and which continue one.
import type { Block } from './blocks.js'
import { BULLET, unescapeBullet, unescapeItem } from './bullets.js'
import type { Item } from './items.js'
import { levelOfCertain, levelOfUncertain, nearest, nearestUpTo } from './items.js'
import type { Level } from './level.js'
import { closeFrom, levelAt } from './level.js'
import type { Parsed } from './lines.js'
import { Collector, columnAfter, indentOf } from './lines.js'
import type { Marker } from './markers.js'
import { markerOf, proofOfList } from './markers.js'

/** A line that is not blank. */
interface Line {
  readonly index: number
  /** Without the blanks at its ends. */
  readonly content: string
  readonly column: number
  readonly block: Block
  /** What looks like a mark at its start. It may turn out to be part of the label. */
  readonly marker: Marker | undefined
}

/** Headings, quotations and rules, which Markdown never joins to the line before. */
const BLOCK_START = /^(?:#{1,6}(?:\s|$)|>|[-*_=]{3,}$)/

const isLowerCase = (text: string): boolean => /^\p{Ll}/u.test(text)

/** Whether a line reads as the rest of a sentence that was wrapped. */
const looksWrapped = ({ content, block, marker }: Line): boolean =>
  block === undefined && marker === undefined && isLowerCase(content)

/** Whether a mark is a number or a letter, not a bullet. */
const isCounter = (marker: Marker | undefined): boolean => /^[1aA]$/.test(marker?.kind ?? '')

/** The bullet at the start of an item's text, if more text follows it. */
const innerMarkerOf = (text: string): Marker | undefined =>
  BULLET.test(text) && /\s\S/.test(text) ? markerOf(text) : undefined

/** Where the text after a mark starts. A mark that stands alone on its line counts with one blank. */
const textColumnAfter = ({ text }: Marker, column: number): number =>
  columnAfter(text.padEnd(text.trimEnd().length + 1), column)

class ListReader {
  readonly #collector = new Collector()
  readonly #open: Array<Item> = []
  /** The item that the last line belonged to, if a wrapped line may follow. */
  #wrapping: Item | undefined
  /** The last item, if its mark stood alone on its line. */
  #bare: Item | undefined
  /** The blank lines right before the current one. */
  #blanks = 0
  /** Where the last fence started. Code is indented from there. */
  #fenceColumn = 0
  /** Which of `B.` and `II.` the text has. */
  #proofs: ReadonlySet<string> | undefined

  /** `hasBullets`: the text has an unmistakable mark, such as `-` or `1.`. Without one, it is plain indented text. */
  constructor(
    readonly lines: ReadonlyArray<string>,
    readonly hasBullets: boolean
  ) {}

  read(blocks: ReadonlyArray<Block>): Parsed {
    this.lines.forEach((text, index) => {
      const content = text.trim()
      if (content === '') {
        this.#blanks++
        return
      }
      const column = indentOf(text)
      const block = blocks[index]
      const marker = block === 'code' || block === 'table' ? undefined : markerOf(content)
      this.#readLine({ index, content, column, block, marker })
      if (block === 'fence') this.#fenceColumn = columnAfter(marker?.text ?? '', column)
      this.#blanks = 0
    })
    return this.#collector.finish()
  }

  #readLine(line: Line): void {
    const { index, content, column, block, marker } = line
    const last = this.#open.at(-1)
    if (block === 'code' && last) {
      const indent = ' '.repeat(Math.max(0, column - this.#fenceColumn))
      this.#extend(last, indent + content)
    } else if (marker && this.#isName(line)) this.#add(index, levelAt(column), column, undefined, content)
    else {
      const level = marker && this.#levelOf(line, marker)
      if (level) this.#readItems(line, level)
      else this.#readUnmarked(line)
    }
  }

  /** Reads an item, and further ones on its line: `- - a` is an empty item that holds a. */
  #readItems(line: Line, firstLevel: Level): void {
    let { marker, column } = line
    let level = firstLevel
    // A blank at the end is kept: it tells `unescapeItem` of an escape.
    let rest = this.lines[line.index]?.trimStart() ?? ''
    const isRule = /^[-*\s]*$/.test(rest)
    while (marker) {
      rest = rest.slice(marker.text.length)
      const inner = isRule ? undefined : innerMarkerOf(rest)
      this.#add(line.index, level, column, marker, inner ? '' : unescapeItem(rest))
      column = columnAfter(marker.text, column)
      level = levelAt(column)
      marker = inner
    }
  }

  /** A line without a mark continues an item, or else is a node of its own. */
  #readUnmarked(line: Line): void {
    const text = unescapeBullet(line.content)
    const item = this.#holderOfBlock(line) ?? this.#continuedBy(line)
    if (item) this.#extend(item, text)
    else this.#add(line.index, levelAt(line.column), line.column, undefined, text)
  }

  /** As in `- Team` over `A. Smith`. Under a numbered item, or before a `B.`, an `A.` is a mark. */
  #isName({ content, column }: Line): boolean {
    const proof = proofOfList(content)
    if (proof === undefined || isCounter(nearestUpTo(this.#open, column)?.marker)) return false
    this.#proofs ??= new Set(this.lines.flatMap((line) => /^\s*(B\.|II\.)\s/.exec(line)?.[1] ?? []))
    return !this.#proofs.has(proof)
  }

  /** The level of an item with this mark; `undefined` if the mark does not fit, and so is part of a label. */
  #levelOf({ index, content, column }: Line, marker: Marker): Level | undefined {
    if (marker.isCertain) return levelOfCertain(this.#open, marker, column)
    if (!this.hasBullets) return undefined
    const next = markerOf(this.lines[index + 1]?.trim() ?? '')
    return levelOfUncertain(this.#open, { content, column, marker, next })
  }

  /** A fence or a table belongs to the item that it is indented under, if that item has a mark. */
  #holderOfBlock({ block, column }: Line): Item | undefined {
    if (block === undefined) return undefined
    const holder = nearest(this.#open, (item) => item.column < column)
    return holder?.marker ? holder : undefined
  }

  /** The item that a line without a mark continues, if any. */
  #continuedBy(line: Line): Item | undefined {
    const last = this.#open.at(-1)
    const isAtTextOf = (item: Item): boolean => item.marker !== undefined && item.textColumn === line.column
    const isAfterBlank = this.#blanks > 0
    // A blank line ends an item that has no text yet.
    if (last && isAtTextOf(last) && (this.#wrapping || !isAfterBlank)) return last
    // A further paragraph of an outer item.
    if (isAfterBlank) return nearest(this.#open, (item) => item !== last && isAtTextOf(item))
    return this.#wrappedInto(line)
  }

  /** The item whose text was wrapped into this line without being lined up, if any. */
  #wrappedInto(line: Line): Item | undefined {
    const wrapping = this.#wrapping
    if (wrapping === undefined || line.column > wrapping.textColumn || !looksWrapped(line)) return undefined
    // In "fruit / - apple / nuts", the last line lines up with another that has no mark, and is its sibling.
    const plain = nearest(this.#open, (item) => item.column === line.column)?.plainSibling ?? ''
    return isLowerCase(plain) ? undefined : wrapping
  }

  #add(index: number, level: Level, column: number, marker: Marker | undefined, label: string): void {
    const sibling = closeFrom(this.#open, level)
    const node = this.#collector.add(index, level, label)
    const isPlain = marker === undefined && !BLOCK_START.test(label)
    const plainSibling = isPlain ? label : sibling?.plainSibling
    const textColumn = marker ? textColumnAfter(marker, column) : column
    const item = { node, level, column, textColumn, marker, plainSibling }
    this.#open.push(item)
    this.#wrapping = marker && label !== '' ? item : undefined
    this.#bare = marker && label === '' ? item : undefined
  }

  /** `item` must be open. */
  #extend(item: Item, text: string): void {
    while (this.#open.at(-1) !== item) this.#open.pop()
    if (item === this.#bare) this.#collector.fill(text, item.node)
    else this.#collector.extend(text, this.#blanks, item.node)
    this.#bare = undefined
    this.#wrapping = item
  }
}

export const readList = (
  lines: ReadonlyArray<string>,
  blocks: ReadonlyArray<Block>,
  hasBullets: boolean
): Parsed => new ListReader(lines, hasBullets).read(blocks)
