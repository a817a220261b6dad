// A virtualised list with the roles and keys of an ARIA tree. It only ever asks for the rows that are in sight.
import * as O from 'fp-ts/lib/Option.js'
import type { Forest as F } from 'fp-ts-trees'
import type { DragEvent, KeyboardEvent, MouseEvent, RefObject, SyntheticEvent } from 'react'
import { useMemo, useRef, useState } from 'react'
import { shallowEqual, useDispatch, useSelector } from 'react-redux'
import type { Counted } from './place.js'
import { ancestorsOf } from './place.js'
import { PAGE, ROW_HEIGHT, useWindow } from './scroll.js'
import type { State } from './state.js'
import { actions } from './state.js'
import { TreeRow, elementId } from './TreeRow.js'
import { useTypeAhead } from './typeAhead.js'
import { selectView } from './view.js'

type Row = F.Context<Counted>
type Modifiers = Pick<KeyboardEvent, 'shiftKey' | 'ctrlKey' | 'metaKey'>

export const TreeView = ({ ref }: { ref: RefObject<HTMLDivElement | null> }) => {
  const dispatch = useDispatch()
  const { rows } = useSelector(selectView)
  const state = useSelector(
    ({ places, open, closed, selected, query }: State) => ({ places, open, closed, selected, query }),
    shallowEqual
  )
  const open = useMemo(() => new Set(state.open), [state.open])
  const closed = useMemo(() => new Set(state.closed), [state.closed])
  const selected = useMemo(() => new Set(state.selected), [state.selected])
  /** The active row, where it was last seen, and the row from which Shift selects. */
  const [cursor, setCursor] = useState({ id: '', index: 0, anchor: '' })
  const [renaming, setRenaming] = useState<string>()
  /** The rows that were cut or are being dragged, and the row that they are over. */
  const [carried, setCarried] = useState<ReadonlyArray<string>>([])
  const [over, setOver] = useState<string>()
  const isDragging = useRef(false)

  const rowOf = (id: string) => O.toUndefined(rows.rowOf(id))
  // A hidden row has its nearest visible ancestor stand in for it, and a removed one the row that took its place.
  const activeIndex =
    [...ancestorsOf(cursor.id, state.places), cursor.id].map(rowOf).findLast((row) => row !== undefined) ??
    Math.max(0, Math.min(cursor.index, rows.size - 1))
  const [active] = rows.slice(activeIndex, activeIndex + 1)

  const reason = useMemo(() => [cursor, state.query], [cursor, state.query])
  const { start, end, onScroll } = useWindow(ref, rows, activeIndex, reason)
  const typeAhead = useTypeAhead(rows, activeIndex)
  // The active row is drawn even out of sight, so that it keeps the focus.
  const drawn = rows.slice(start, end).map((row, offset) => ({ row, index: start + offset }))
  if (active && activeIndex < start) drawn.unshift({ row: active, index: activeIndex })
  if (active && activeIndex >= end) drawn.push({ row: active, index: activeIndex })

  /** The feed, an undo or a rename during a search can hide a selected row. An edit must not reach it. */
  const selectedInView = () => state.selected.filter((id) => rowOf(id) !== undefined)
  const isOpen = ({ subtree, value }: Row) => {
    if (subtree._tag === 'Leaf') return undefined
    return state.query ? !closed.has(value.id) : open.has(value.id)
  }
  const setOpen = ({ value: { id } }: Row, isOpen: boolean) => dispatch(actions.opened({ id, isOpen }))
  const check = ({ value }: Row) =>
    dispatch(actions.checked({ id: value.id, isChecked: value.checkedLeaves < value.leaves }))
  const toggle = ({ value: { id } }: Row) =>
    dispatch(
      actions.selected(selected.has(id) ? state.selected.filter((other) => other !== id) : [...selected, id])
    )
  const rename = (name: string | null) => {
    setRenaming(undefined)
    if (renaming && name !== null) dispatch(actions.renamed({ id: renaming, name }))
    setCursor({ ...cursor }) // a new object scrolls to the active row, which a rename can move
  }
  const moveInto = (into: string | null) => {
    if (carried.length > 0) dispatch(actions.moved({ ids: carried, into }))
    setCarried([])
  }
  /** The selection follows, or with Shift grows, or with Ctrl stays. */
  const goTo = (to: number, { shiftKey, ctrlKey, metaKey }: Partial<Modifiers> = {}) => {
    const index = Math.max(0, Math.min(to, rows.size - 1))
    const id = rows.slice(index, index + 1)[0]?.value.id ?? ''
    const from = shiftKey ? (rowOf(cursor.anchor) ?? activeIndex) : index
    setCursor({ id, index, anchor: rows.slice(from, from + 1)[0]?.value.id ?? '' })
    if (ctrlKey || metaKey) return
    dispatch(
      actions.selected(
        rows.slice(Math.min(from, index), Math.max(from, index) + 1).map(({ value }) => value.id)
      )
    )
  }

  const onKeyDown = (event: KeyboardEvent) => {
    if (!active || event.altKey) return
    const hasCtrl = event.ctrlKey || event.metaKey
    const go = (to: number) => () => goTo(to, event)
    const keys: Record<string, () => unknown> = {
      ArrowDown: go(activeIndex + 1),
      ArrowUp: go(activeIndex - 1),
      PageDown: go(activeIndex + PAGE),
      PageUp: go(activeIndex - PAGE),
      Home: go(0),
      End: go(rows.size),
      ArrowRight: () =>
        isOpen(active) ? goTo(activeIndex + 1, event) : isOpen(active) === false && setOpen(active, true),
      ArrowLeft: () =>
        isOpen(active)
          ? setOpen(active, false)
          : O.isSome(active.parent) && goTo(rowOf(active.parent.value.id) ?? 0, event),
      ' ': () => (hasCtrl ? toggle(active) : check(active)),
      Enter: () => setRenaming(active.value.id),
      F2: () => setRenaming(active.value.id),
      Delete: () => dispatch(actions.deleted(selectedInView())),
      Escape: () => setCarried([]),
      ...(hasCtrl && {
        x: () => setCarried(selectedInView()),
        v: () => moveInto(event.shiftKey ? null : active.value.id)
      })
    }
    const typedRow = typeAhead(hasCtrl ? 'Control' : event.key, event.timeStamp)
    const action =
      typedRow === undefined
        ? keys[event.key.length > 1 ? event.key : event.key.toLowerCase()]
        : () => goTo(typedRow)
    if (!action) return
    event.preventDefault()
    setCursor({ ...cursor, id: active.value.id, index: activeIndex })
    action()
  }

  const hit = ({ target }: SyntheticEvent) =>
    drawn.find(
      ({ row }) => target instanceof Element && elementId(row.value) === target.closest('[role=treeitem]')?.id
    )

  const onClick = (event: MouseEvent) => {
    const { target } = event
    const found = hit(event)
    if (!found || !(target instanceof HTMLElement) || target instanceof HTMLInputElement) return
    const { row, index } = found
    const { action } = target.dataset
    // A click on a checkbox or an arrow leaves the selection alone, as Ctrl does.
    goTo(index, action ? { ctrlKey: true } : event)
    if (event.type === 'dblclick') setRenaming(action ? undefined : row.value.id)
    else if (action === 'check') check(row)
    else if (action === 'toggle' && isOpen(row) !== undefined) setOpen(row, !isOpen(row))
    else if (event.ctrlKey || event.metaKey) toggle(row)
  }

  const onDragStart = (event: DragEvent) => {
    const found = hit(event)
    if (!found) return
    const { id } = found.row.value
    if (!selected.has(id)) goTo(found.index)
    isDragging.current = true
    setCarried(selected.has(id) ? selectedInView() : [id])
    event.dataTransfer.setData('text/plain', found.row.value.name)
  }
  const onDragOver = (event: DragEvent) => {
    if (!isDragging.current) return
    event.preventDefault()
    setOver(hit(event)?.row.value.id)
  }
  const onDragEnd = () => {
    isDragging.current = false
    setOver(undefined)
    setCarried([])
  }
  const dropping = (into: (event: DragEvent) => string | null | undefined) => (event: DragEvent) => {
    event.preventDefault()
    const target = into(event)
    if (target !== undefined) moveInto(target)
    onDragEnd()
  }

  return (
    <>
      <div
        ref={ref}
        role="tree"
        aria-label="Places"
        aria-multiselectable
        aria-describedby="keys"
        aria-activedescendant={active && elementId(active.value)}
        tabIndex={0}
        style={{ height: PAGE * ROW_HEIGHT }}
        onDoubleClick={onClick}
        onDrop={dropping((event) => hit(event)?.row.value.id)}
        {...{ onScroll, onKeyDown, onClick, onDragStart, onDragOver, onDragEnd }}
      >
        <div role="none" className="rows" style={{ height: rows.size * ROW_HEIGHT }}>
          {drawn.map(({ row, index }) => (
            <div key={row.value.id} role="none" style={{ top: index * ROW_HEIGHT }}>
              <TreeRow
                place={row.value}
                depth={row.depth}
                index={row.index}
                siblingCount={row.siblingCount ?? 0}
                isOpen={isOpen(row)}
                isActive={index === activeIndex}
                isSelected={selected.has(row.value.id)}
                isOver={over === row.value.id}
                onRename={renaming === row.value.id ? rename : undefined}
              />
            </div>
          ))}
        </div>
      </div>
      <p
        className="carrying"
        hidden={carried.length === 0}
        onDragOver={onDragOver}
        onDrop={dropping(() => null)}
      >
        Moving {carried.length}. Drop or paste on a row. For the top level, drop here or press{' '}
        <kbd>Ctrl Shift V</kbd>.
      </p>
    </>
  )
}
