import fc from 'fast-check'
import * as E from 'fp-ts/Either'
import { Forest as F, Rows } from 'fp-ts-trees'
import { describe, expect, test } from 'vitest'
import { check } from '../support/laws.js'
import { deepFreeze, show } from '../support/trees.js'

interface Row {
  readonly id: Rows.Id | null
  readonly parent: Rows.Id | null
  readonly position?: string | number | null
}
type Options = Rows.ToForestOptions<Row>
const BY_ID = { id: (row: Row) => row.id, parentId: (row: Row) => row.parent }
const read = (rows: Iterable<Row>, options: Partial<Options> = {}) =>
  Rows.toOwnForest({ ...BY_ID, ...options, make: F.make<Row> })(rows)

/** A small range of ids, so that repeats, cycles and missing parents are common. Sound tables are mixed in. */
const anyPosition = fc.oneof(
  { weight: 8, arbitrary: fc.nat(4) },
  fc.constantFrom(null, '2,5', 'item2', 'item10')
)
const anyRows: fc.Arbitrary<ReadonlyArray<Row>> = fc
  .array(
    fc.record({
      fault: fc.nat(24),
      other: fc.nat(15),
      choice: fc.nat(),
      order: fc.nat(),
      position: anyPosition
    }),
    { maxLength: 14, size: 'max' }
  )
  .map((seeds) =>
    seeds
      .map(({ fault, other, choice, order, position }, index) => ({
        id: [null, '', other, other][fault] ?? (fault === 0 ? null : index + 1),
        parent: [other, other, other, `${other}`, 0][fault - 4] ?? (choice % (index + 1) || null),
        position,
        order
      }))
      .sort((a, b) => a.order - b.order)
  )
  .map(deepFreeze)

const anyOptions: fc.Arbitrary<Options> = fc
  .record({
    orphans: fc.constantFrom(undefined, 'error' as const, 'root' as const, 'drop' as const),
    position: fc.constantFrom(undefined, (row: Row) => row.position),
    isRoot: fc.constantFrom(undefined, (row: Row) => row.parent === 0)
  })
  .map((options) => ({ ...BY_ID, ...options }))

/** The forest by plain recursion, over the first row with each id. */
const model = (rows: ReadonlyArray<Row>, { orphans, position, isRoot }: Options): F.Forest<Row> => {
  const owners = rows.filter(
    (row) => row.id !== null && row.id !== '' && rows.find(({ id }) => id === row.id) === row
  )
  const isOrphan = (row: Row) => !owners.some(({ id }) => id === row.parent)
  const isTop = (row: Row) => row.parent === null || isRoot?.(row) || (orphans === 'root' && isOrphan(row))
  const inOrder = (siblings: ReadonlyArray<Row>) => {
    const sorted = Rows.toForest({ ...BY_ID, position, isRoot: () => true })(siblings)
    return E.isRight(sorted) ? F.toReadonlyArray(sorted.right) : siblings
  }
  const build = (siblings: ReadonlyArray<Row>): F.Forest<Row> =>
    inOrder(siblings).map((row) =>
      F.make(row, build(owners.filter((each) => !isTop(each) && each.parent === row.id)))
    )
  return build(owners.filter(isTop))
}

describe('on tables with every fault mixed in', () => {
  test('the tables have every fault, and some have none', () => {
    const tags = fc
      .sample(fc.tuple(anyRows, anyOptions), { numRuns: 100, seed: 1 })
      .flatMap(([rows, options]) => {
        const { faults } = read(rows, options)
        return faults.length > 0 ? faults.map(({ _tag }): string => _tag) : ['none']
      })
    expect([...new Set(tags)].sort()).toEqual([
      'Cycle',
      'DuplicateId',
      'InvalidPosition',
      'MissingId',
      'MissingParent',
      'none'
    ])
  })

  test('each row is made into a node once, or is left out, in the order of the input', () =>
    check([anyRows, anyOptions], (rows, options) => {
      const made: Array<Row> = []
      const make = (row: Row, children: Array<F.Tree<Row>>) => {
        made.push(row)
        return F.make(row, children)
      }
      const { roots, leftOut } = Rows.toOwnForest({ ...options, make })(rows)
      const indexes = (list: Iterable<Row>) => Array.from(list, (row) => rows.indexOf(row))
      expect(indexes(made), 'children first').toEqual(indexes(F.postOrder(roots)))
      expect(new Set(made).size).toBe(made.length)
      expect(indexes(leftOut)).toEqual(indexes(rows.filter((row) => !made.includes(row))))
    }))

  test('the faults are those of toForest, and without any so is the forest', () =>
    check([anyRows, anyOptions], (rows, options) => {
      const { roots, faults } = read(rows, options)
      expect(faults.length > 0 ? E.left(faults) : E.right(roots)).toEqual(Rows.toForest(options)(rows))
    }))

  test('the roots are those of a plain recursion', () =>
    check([anyRows, anyOptions], (rows, options) => {
      expect(read(rows, options).roots).toEqual(model(rows, options))
    }))
})

describe('what is left out', () => {
  type Cells = readonly [id: Row['id'], parent: Row['parent'], position?: string]
  const summary = (table: ReadonlyArray<Cells>, options?: Partial<Options>) => {
    const rows = table.map(([id, parent, position = null]): Row => ({ id, parent, position }))
    const { roots, leftOut, faults } = read(rows.values(), options)
    const indexOf = (row: Row) => rows.indexOf(row)
    return `${show(F.map(indexOf)(roots))} | ${leftOut.map(indexOf)} | ${faults.map(({ _tag }) => _tag)}`
  }
  const [first, second] = [new Date(5), new Date(5)] as never as [Rows.Id, Rows.Id] // as untyped code gives them

  // prettier-ignore
  test.each<[string, Array<Cells>, Partial<Options>, string]>([
    ['a row without an id', [[1, null], [null, 1]], {}, '0 | 1 | MissingId'],
    ['a repeated id, whose children go to the first', [[1, null], [2, 1], [2, null], [3, 2]], {}, '0(1(3)) | 2 | DuplicateId'],
    ['the same for two equal objects', [[first, null], [second, null], [3, second], [4, first]], {}, '0(2, 3) | 1 | DuplicateId'],
    ['a cycle, and all under it', [[1, 2], [2, 1], [3, 2], [4, null]], { orphans: 'root' }, '3 | 0,1,2 | Cycle'],
    ['an orphan, and all under it', [[1, 9], [2, 1]], {}, ' | 0,1 | MissingParent'],
    ['an orphan that is dropped, without a fault', [[1, 9], [2, 1]], { orphans: 'drop' }, ' | 0,1 | '],
    ['no orphan that is a root', [[1, 9], [2, 1]], { orphans: 'root' }, '0(1) |  | '],
    ['nor one whose parent only looks like an id, though that is a fault', [[1, null], [2, '1']], { orphans: 'root' }, '0, 1 |  | MissingParent'],
    ['everything, if roots have the parent 0', [[1, 0], [2, 1]], {}, ' | 0,1 | MissingParent'],
    ['nothing, if isRoot says so', [[1, 0], [2, 1]], { isRoot: (row) => row.parent === 0 }, '0(1) |  | '],
    ['no sibling whose position is ambiguous', [[1, null, '3,5'], [2, null, '2,5'], [3, 1, '2'], [4, 1, '1']], { position: (row) => row.position }, '0(3, 2), 1 |  | InvalidPosition,InvalidPosition']
  ])('%s', (_, table, options, expected) => {
    expect(summary(table, options)).toBe(expected)
  })
})

test('every array is fresh, so that make and the caller may keep and change it', () => {
  const rows = [1, 2].map((id) => ({ id, parent: null }))
  const make = (row: Row, children: Array<unknown>): unknown => {
    children.push(row.id)
    return children
  }
  expect(Rows.toOwnForest({ ...BY_ID, make })(rows).roots).toEqual([[1], [2]])
  const orphans = [{ id: 1, parent: 2 }]
  expect(read(orphans).leftOut).not.toBe(orphans)
})
