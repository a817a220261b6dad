// A virtualised list with the roles of an ARIA tree. It only ever asks for the rows that are in sight.
import type { DragEvent, KeyboardEvent, MouseEvent, RefObject } from 'react'
import { useEffect, useRef, useSyncExternalStore } from 'react'
import { useDispatch, useStore } from 'react-redux'
import { useDrag } from './drag.js'
import { actionFor, hasCtrl, selectingBy } from './keys.js'
import { pageOf, ROW_HEIGHT, useWindow } from './scroll.js'
import type { State } from './state.js'
import { actions } from './state.js'
import { elementId, idAt, TreeRow } from './TreeRow.js'
import { useTypeAhead } from './typeAhead.js'
import { indexOf, isOpen, rowAt, selectFocus, selectRows, selectSelected } from './view.js'
import { counted } from './words.js'

export const TreeView = ({ ref }: { ref: RefObject<HTMLDivElement | null> }) => {
  const dispatch = useDispatch()
  const store = useStore<State>()
  const state = useSyncExternalStore(store.subscribe, store.getState)
  const { renaming, jumps, query, message, carried } = state
  const rows = selectRows(state)
  const focus = selectFocus(state)
  const selected = selectSelected(state)
  const { start, end, onScroll } = useWindow(ref, { rows, focus, jumps, query })
  const typeAhead = useTypeAhead()
  const { over, onDragStart: startDrag, onDragEnd, dropZone } = useDrag()

  // The focused row is drawn even out of sight, so that it keeps the focus.
  const focused = rowAt(rows, focus)
  const drawn = rows.slice(start, end).map((row, offset) => ({ row, index: start + offset }))
  if (focused && focus < start) drawn.unshift({ row: focused, index: focus })
  if (focused && focus >= end) drawn.push({ row: focused, index: focus })

  // At the start, the tree takes the keyboard focus if no element has it.
  useEffect(() => {
    if (document.activeElement === document.body) ref.current?.focus({ preventScroll: true })
  }, [ref])

  const onKeyDown = (event: KeyboardEvent<HTMLElement>) => {
    if (event.altKey) return
    const typedRow = typeAhead(hasCtrl(event) ? 'Control' : event.key, event.timeStamp, state)
    const action =
      typedRow === undefined
        ? actionFor(event, state, pageOf(event.currentTarget))
        : actions.focused({ to: typedRow, selecting: 'only' })
    if (action === undefined) return
    event.preventDefault()
    dispatch(action)
  }

  // A click, double click or drag that ends a rename does nothing else, since the rows may be sorted under the mouse.
  const endsRename = useRef(false)
  const onMouseDown = (event: MouseEvent) => {
    if (event.detail <= 1) endsRename.current = renaming !== null
  }
  const onDragStart = (event: DragEvent) => {
    if (endsRename.current) event.preventDefault()
    else startDrag(event)
  }

  const onClick = (event: MouseEvent) => {
    const { target } = event
    const index = indexOf(rows, idAt(event) ?? '') ?? -1
    const row = rowAt(rows, index)
    if (!row || !(target instanceof HTMLElement) || endsRename.current) return
    const { id } = row.value
    const { action } = target.dataset
    if (action === 'check') dispatch(actions.checked(id))
    else if (action === 'toggle' && row.subtree._tag === 'Node')
      dispatch(actions.opened({ id, wanted: !isOpen(state, row) }))
    else if (event.detail === 2 && id === state.cursor && selectingBy(event, 'toggle') === 'only')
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
        {...{ onScroll, onKeyDown, onMouseDown, onClick, onDragStart, onDragEnd }}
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
      {rows.size === 0 && (
        <p className="empty">
          {query ? `Nothing matches “${query}”.` : 'The tree is empty. Add a row, undo or reload.'}
        </p>
      )}
      <div className="notice" {...dropZone(() => null)}>
        {message && <span role="alert">{message} </span>}
        {carried.length > 0 && (
          <span className="carrying">
            Moving {counted(carried.length, 'row')}. Drop or paste on a row. For the top level, drop here or
            press <kbd>Ctrl Shift V</kbd>.
          </span>
        )}
        <span className="hint">Siblings are sorted by name, so a row may move when you rename it.</span>
      </div>
    </>
  )
}
