// A virtualised list with the roles and keys of an ARIA tree. It only ever asks for the rows that are in sight.
import * as O from 'fp-ts/lib/Option.js'
import type { Forest as F } from 'fp-ts-trees'
import type { KeyboardEvent, MouseEvent, RefObject } from 'react'
import { useLayoutEffect, useState } from 'react'
import { useDispatch, useSelector } from 'react-redux'
import type { Counted, Trail } from './place.js'
import { isOpenIn, pathOf, trailOf } from './place.js'
import type { State } from './state.js'
import { actions, selectView } from './state.js'
import { elementId, TreeRow } from './TreeRow.js'

const ROW_HEIGHT = 30
const PAGE = 14
/** Rows drawn above and below the page, so that scrolling shows no gap. */
const OVERSCAN = 6

type Row = F.Context<Counted>

export const TreeView = ({ ref }: { ref: RefObject<HTMLDivElement | null> }) => {
  const dispatch = useDispatch()
  const { shown, rows } = useSelector(selectView)
  const query = useSelector((state: State) => state.query)
  const [firstRow, setFirstRow] = useState(0)
  const [trail, setTrail] = useState<Trail>([])
  const [isRenaming, setRenaming] = useState(false)

  const start = Math.max(0, Math.min(firstRow, rows.size - PAGE) - OVERSCAN)
  const drawn = rows.slice(start, start + PAGE + 2 * OVERSCAN)
  // If the active node is hidden, its nearest visible ancestor stands in for it.
  const path = pathOf(trail, shown)
  const activeIndex = path.reduce(
    (row, _, depth) => O.toUndefined(rows.indexOf(path.slice(0, depth + 1))) ?? row,
    0
  )
  const [active] = rows.slice(activeIndex, activeIndex + 1)

  const isOpenValue = isOpenIn(query)
  const isOpen = ({ subtree, value }: Row) => (subtree._tag === 'Leaf' ? undefined : isOpenValue(value))
  const setOpen = (row: Row, isOpen: boolean) => dispatch(actions.opened({ trail: trailOf(row), isOpen }))
  const check = (row: Row) =>
    dispatch(actions.checked({ trail: trailOf(row), isChecked: row.value.checkedLeaves < row.value.leaves }))
  const rename = (name: string | null) => {
    setRenaming(false)
    if (active && name !== null) dispatch(actions.renamed({ trail: trailOf(active), name }))
  }
  const goTo = (index: number) => {
    const at = Math.max(0, Math.min(index, rows.size - 1))
    for (const row of rows.slice(at, at + 1)) setTrail(trailOf(row))
  }

  // Keeps the active row in sight.
  useLayoutEffect(() => {
    const list = ref.current
    if (!list) return
    const top = activeIndex * ROW_HEIGHT
    list.scrollTop = Math.min(top, Math.max(list.scrollTop, top - (PAGE - 1) * ROW_HEIGHT))
    setFirstRow(Math.floor(list.scrollTop / ROW_HEIGHT))
  }, [ref, activeIndex, trail, query])

  const onKeyDown = (event: KeyboardEvent) => {
    if (!active || event.ctrlKey || event.metaKey || event.altKey) return
    const keys: Record<string, () => void> = {
      ArrowDown: () => goTo(activeIndex + 1),
      ArrowUp: () => goTo(activeIndex - 1),
      PageDown: () => goTo(activeIndex + PAGE),
      PageUp: () => goTo(activeIndex - PAGE),
      Home: () => goTo(0),
      End: () => goTo(rows.size),
      ArrowRight: () =>
        isOpen(active) ? goTo(activeIndex + 1) : isOpen(active) === false && setOpen(active, true),
      ArrowLeft: () =>
        isOpen(active) ? setOpen(active, false) : active.depth > 0 && setTrail(trailOf(active).slice(0, -1)),
      ' ': () => check(active),
      Enter: () => setRenaming(true),
      F2: () => setRenaming(true)
    }
    if (!Object.hasOwn(keys, event.key)) return
    event.preventDefault()
    setTrail(trailOf(active))
    keys[event.key]?.()
  }

  const onClick = ({ target, type }: MouseEvent) => {
    if (!(target instanceof HTMLElement) || target instanceof HTMLInputElement) return
    const row = drawn.find(({ value }) => elementId(value) === target.closest('[role=treeitem]')?.id)
    if (!row) return
    const { action } = target.dataset
    setTrail(trailOf(row))
    if (type === 'dblclick') setRenaming(action === undefined)
    else if (action === 'check') check(row)
    else if (action === 'toggle' && isOpen(row) !== undefined) setOpen(row, !isOpen(row))
  }

  const isActiveDrawn = active && activeIndex >= start && activeIndex < start + drawn.length
  return (
    <div
      ref={ref}
      role="tree"
      aria-label="Places"
      aria-multiselectable
      aria-describedby="keys"
      aria-activedescendant={isActiveDrawn ? elementId(active.value) : undefined}
      tabIndex={0}
      style={{ height: PAGE * ROW_HEIGHT }}
      onScroll={(event) => setFirstRow(Math.floor(event.currentTarget.scrollTop / ROW_HEIGHT))}
      onKeyDown={onKeyDown}
      onClick={onClick}
      onDoubleClick={onClick}
    >
      <div role="none" style={{ height: rows.size * ROW_HEIGHT, paddingTop: start * ROW_HEIGHT }}>
        {drawn.map((row, offset) => (
          <TreeRow
            key={row.value.id}
            place={row.value}
            depth={row.depth}
            index={row.index}
            siblingCount={row.siblingCount}
            isOpen={isOpen(row)}
            isActive={start + offset === activeIndex}
            onRename={isRenaming && start + offset === activeIndex ? rename : undefined}
          />
        ))}
      </div>
    </div>
  )
}
