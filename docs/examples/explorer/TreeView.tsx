// A virtualised list with the roles of an ARIA tree. It only ever asks for the rows that are in sight.
import type { KeyboardEvent, MouseEvent, RefObject, SyntheticEvent } from 'react'
import { useLayoutEffect, useRef, useSyncExternalStore } from 'react'
import { useDispatch, useStore } from 'react-redux'
import { useDrag } from './drag.js'
import { actionFor, hasCtrl, selectingBy } from './keys.js'
import { firstInSight, ROW_HEIGHT, useWindow } from './scroll.js'
import type { State } from './state.js'
import { actions } from './state.js'
import { elementId, idAt, TreeRow } from './TreeRow.js'
import { useTypeAhead } from './typeAhead.js'
import {
  indexOf,
  isOpen,
  PAGE,
  rowAt,
  selectCarried,
  selectFocus,
  selectRows,
  selectSelected
} from './view.js'

export const TreeView = ({ ref }: { ref: RefObject<HTMLDivElement | null> }) => {
  const dispatch = useDispatch()
  const store = useStore<State>()
  const state = useSyncExternalStore(store.subscribe, store.getState)
  const { renaming, jumps, query, message } = state
  const rows = selectRows(state)
  const focus = selectFocus(state)
  const selected = selectSelected(state)
  const carried = selectCarried(state)
  const { start, end, onScroll } = useWindow(ref, { rows, focus, jumps, query })
  const typeAhead = useTypeAhead()
  const { over, onDragStart, dropZone } = useDrag()

  // The focused row is drawn even out of sight, so that it keeps the focus.
  const focused = rowAt(rows, focus)
  const drawn = rows.slice(start, end).map((row, offset) => ({ row, index: start + offset }))
  if (focused && focus < start) drawn.unshift({ row: focused, index: focus })
  if (focused && focus >= end) drawn.push({ row: focused, index: focus })

  // If no element has the keyboard focus, the tree takes it. That happens at the start, and when the feed removes a row
  // that is being renamed, which also sets a message.
  useLayoutEffect(() => {
    if (document.activeElement === document.body) ref.current?.focus({ preventScroll: true })
  }, [ref, message])

  const onKeyDown = (event: KeyboardEvent<HTMLElement>) => {
    if (event.altKey) return
    const now = store.getState()
    const typedRow = typeAhead(hasCtrl(event) ? 'Control' : event.key, event.timeStamp, now)
    const action =
      typedRow === undefined
        ? actionFor(event, now, firstInSight(event.currentTarget))
        : actions.focused({ to: typedRow, selecting: 'only' })
    if (action === undefined) return
    event.preventDefault()
    dispatch(action)
  }

  /** The row under the mouse, in the tree as it now is. */
  const hit = (event: SyntheticEvent) => {
    const now = store.getState()
    const index = indexOf(selectRows(now), idAt(event) ?? '') ?? -1
    const row = rowAt(selectRows(now), index)
    return row && { id: row.value.id, index, isOpen: isOpen(now, row) }
  }

  // A click that ends a rename does nothing else, since the rows may have been sorted under the mouse.
  const endsRename = useRef(false)
  const onMouseDown = () => {
    endsRename.current = renaming !== null
  }

  const onClick = (event: MouseEvent) => {
    const { target } = event
    const row = hit(event)
    if (!row || !(target instanceof HTMLElement) || endsRename.current) return
    const { id, index } = row
    const { action } = target.dataset
    if (action === 'check') dispatch(actions.checked(id))
    else if (action === 'toggle' && row.isOpen !== undefined)
      dispatch(actions.opened({ id, wanted: !row.isOpen }))
    else if (event.detail === 2 && selectingBy(event, 'toggle') === 'only')
      dispatch(actions.renamingStarted(id))
    else dispatch(actions.focused({ to: index, selecting: selectingBy(event, 'toggle') }))
  }

  return (
    <>
      <div
        ref={ref}
        role="tree"
        aria-label="Places"
        aria-multiselectable
        aria-describedby="keys"
        aria-activedescendant={focused && elementId(focused.value)}
        tabIndex={0}
        style={{ height: PAGE * ROW_HEIGHT }}
        {...{ onScroll, onKeyDown, onMouseDown, onClick, onDragStart }}
        {...dropZone(idAt)}
      >
        <div role="none" className="rows" style={{ height: rows.size * ROW_HEIGHT }}>
          {drawn.map(({ row, index }) => (
            <div key={row.value.id} role="none" style={{ top: index * ROW_HEIGHT }}>
              <TreeRow
                place={row.value}
                depth={row.depth}
                index={row.index}
                siblingCount={row.siblingCount}
                isOpen={isOpen(state, row)}
                isActive={index === focus}
                isSelected={selected.has(row.value.id)}
                isOver={over === row.value.id}
                onRename={
                  renaming?.id === row.value.id ? (name) => dispatch(actions.renamed(name)) : undefined
                }
              />
            </div>
          ))}
        </div>
      </div>
      {rows.size === 0 && query && <p className="empty">Nothing matches “{query}”.</p>}
      <div className="notice">
        <p className="hint">Siblings are sorted by name, so a row may move when you rename it.</p>
        {carried.length > 0 && (
          <p className="carrying" {...dropZone(() => null)}>
            Moving {carried.length}. Drop or paste on a row. For the top level, drop here or press{' '}
            <kbd>Ctrl Shift V</kbd>.
          </p>
        )}
        {message && <p role="alert">{message}</p>}
      </div>
    </>
  )
}
