// Indented lines and lists. One rule gives the nesting: an item goes under the nearest one before it that is indented
// less. The rest of this file decides which lines are items, and which continue one.
import type { Block } from './blocks.js'
import { BULLET, unescapeBullet, unescapeItem } from './bullets.js'
import type { Parsed } from './lines.js'
import { Collector, columnAfter, indentOf } from './lines.js'
import type { Marker } from './markers.js'
import { follows, isFirstUnder, markerOf, proofOfList, startsList } from './markers.js'

const isLowerCase = (text: string): boolean => /^\p{Ll}/u.test(text)

/** A node whose children may still come. */
interface Item {
  readonly node: number
  /** The column that decides its nesting. It has a fraction for a list that stands in the column of its parent. */
  readonly level: number
  /** The column of its mark, and that of its text. */
  readonly column: number
  readonly textColumn: number
  readonly marker: Marker | undefined
  /** The last line without a mark among it and its earlier siblings, not counting headings. */
  readonly plainSibling: string | undefined
}

/** Headings, quotations and rules, which Markdown never joins to the line before. */
const BLOCK_START = /^(?:#{1,6}(?:\s|$)|>|[-*_=]{3,}$)/

/** A power of two, so that levels add up exactly. */
const SUBLEVEL = 2 ** -20

/** How many open items a mark is compared with. Lists in one column are never nested this deep. */
const NEAREST = 16

const endOf = (column: number, { text }: Marker): number => column + text.trimEnd().length

class ListReader {
  readonly collector = new Collector()
  readonly #open: Array<Item> = []
  /** The item that the last line belonged to, if a wrapped line may follow. */
  #wrapping: Item | undefined
  /** The last item, if its mark stood alone on its line. */
  #bare: Item | undefined
  #blanks = 0
  /** Which of `B.` and `II.` the text has. */
  #marks: ReadonlySet<string> | undefined

  /** `hasBullets`: the text has a certain mark somewhere. Without one, it is indented text and nothing else. */
  constructor(
    readonly lines: ReadonlyArray<string>,
    readonly hasBullets: boolean
  ) {}

  #nearest(isWanted: (item: Item) => boolean): Item | undefined {
    return this.#open.slice(-NEAREST).findLast(isWanted)
  }

  #add(index: number, level: number, column: number, marker: Marker | undefined, label: string): void {
    let sibling: Item | undefined
    while ((this.#open.at(-1)?.level ?? -1) >= level) sibling = this.#open.pop()
    const node = this.collector.add(index, level, label)
    const isHeading = BLOCK_START.test(label)
    const plainSibling = marker || isHeading ? sibling?.plainSibling : label
    const textColumn = columnAfter(marker?.text.padEnd(marker.text.trimEnd().length + 1) ?? '', column)
    this.#open.push({ node, level, column, textColumn, marker, plainSibling })
    this.#wrapping = marker && label !== '' ? this.#open.at(-1) : undefined
    this.#bare = marker && label === '' ? this.#open.at(-1) : undefined
  }

  #extend(item: Item, text: string): void {
    while (this.#open.at(-1) !== item) this.#open.pop()
    if (item === this.#bare) this.collector.fill(text, item.node)
    else this.collector.extend(text, this.#blanks, item.node)
    this.#bare = undefined
    this.#wrapping = item
  }

  /** As in `- Team` over `A. Smith`. Under a numbered item, or before a `B.`, an `A.` is a mark. */
  #isName(content: string, column: number): boolean {
    const proof = proofOfList(content)
    if (proof === undefined) return false
    if (/^[1aA]$/.test(this.#nearest((item) => item.column <= column)?.marker?.kind ?? '')) return false
    this.#marks ??= new Set(this.lines.flatMap((line) => /^\s*(B|II)\.\s/.exec(line)?.[0].trim() ?? []))
    return !this.#marks.has(proof)
  }

  /** The level of an item with this mark; `undefined` if the mark does not fit, and so is part of a label. */
  #levelOf(content: string, marker: Marker, column: number, next: Marker | undefined): number | undefined {
    // Right-aligned numbers line up at their ends.
    const previous = this.#nearest(
      (item) =>
        follows(item.marker, marker) &&
        (item.column === column ||
          (item.column > column &&
            item.marker !== undefined &&
            endOf(item.column, item.marker) === endOf(column, marker)))
    )
    const beside = this.#nearest((item) => item.column <= column)
    const isInColumn = beside?.column === column && beside.marker !== undefined
    if (marker.isCertain) {
      // A word processor's third level has a certain mark, in the column of the first two.
      const isThird = isInColumn && beside.marker.kind.startsWith('symbol') && /[▪◦]/.test(marker.kind)
      const same = this.#nearest((item) => item.column === column && item.marker?.kind === marker.kind)
      return previous?.level ?? same?.level ?? (isThird ? beside.level + SUBLEVEL : column)
    }
    if (!this.hasBullets) return undefined
    if (previous) return previous.level
    const parent = this.#nearest((item) => isFirstUnder(item.marker, marker))
    if (parent) return column > parent.column ? column : parent.level + SUBLEVEL
    if (!startsList(content, marker, next, beside?.marker)) return undefined
    if (isInColumn && beside.marker.name === marker.name && !beside.marker.isCertain) return beside.level
    return isInColumn && !/^\d{2}/.test(marker.name) ? beside.level + SUBLEVEL : column
  }

  /** The item that a line without a mark continues, if any. */
  #continued(column: number, content: string, mayWrap: boolean): Item | undefined {
    const last = this.#open.at(-1)
    if (last?.marker && column === last.textColumn && (this.#wrapping ?? this.#blanks === 0)) return last
    if (this.#blanks > 0)
      return this.#nearest((item) => item !== last && item.marker !== undefined && item.textColumn === column)
    if (!mayWrap || !this.#wrapping || column > this.#wrapping.textColumn || !isLowerCase(content))
      return undefined
    // In "fruit / - apple / nuts", the last line lines up with another that has no mark, and is its sibling.
    const plain = this.#nearest((item) => item.column === column)?.plainSibling ?? ''
    return isLowerCase(plain) ? undefined : this.#wrapping
  }

  /** Reads an item, and further ones on its line: `- - a` is an empty item that holds a. */
  #readItem(index: number, line: string, first: Marker, firstLevel: number): void {
    let [marker, level, column, rest]: [Marker | undefined, number, number, string] = [
      first,
      firstLevel,
      indentOf(line),
      line.trimStart()
    ]
    const isRule = /^[-*\s]*$/.test(rest)
    while (marker) {
      rest = rest.slice(marker.text.length)
      const inner: Marker | undefined =
        !isRule && BULLET.test(rest) && /\s\S/.test(rest) ? markerOf(rest) : undefined
      this.#add(index, level, column, marker, inner ? '' : unescapeItem(rest))
      level = column = columnAfter(marker.text, column)
      marker = inner
    }
  }

  read(blocks: ReadonlyArray<Block>): Parsed {
    const { lines } = this
    let fenceColumn = 0
    lines.forEach((line, index) => {
      const [content, block] = [line.trim(), blocks[index]]
      if (content === '') {
        this.#blanks++
        return
      }
      const column = indentOf(line)
      const last = this.#open.at(-1)
      const marker = block === 'code' || block === 'table' ? undefined : markerOf(content)
      const level = marker && this.#levelOf(content, marker, column, markerOf(lines[index + 1]?.trim() ?? ''))
      if (block === 'code' && last)
        this.#extend(last, ' '.repeat(Math.max(0, column - fenceColumn)) + content)
      else if (marker && this.#isName(content, column)) this.#add(index, column, column, undefined, content)
      else if (marker && level !== undefined) this.#readItem(index, line, marker, level)
      else {
        const holder = block && this.#nearest((item) => item.column < column)
        const item = holder?.marker
          ? holder
          : this.#continued(column, content, !block && !marker && !BLOCK_START.test(content))
        if (item) this.#extend(item, unescapeBullet(content))
        else this.#add(index, column, column, undefined, unescapeBullet(content))
      }
      if (block === 'fence') fenceColumn = columnAfter(marker?.text ?? '', column)
      this.#blanks = 0
    })
    return this.collector.finish()
  }
}

export const readList = (
  lines: ReadonlyArray<string>,
  blocks: ReadonlyArray<Block>,
  hasBullets: boolean
): Parsed => new ListReader(lines, hasBullets).read(blocks)
