// The keys of an ARIA tree, and those that edit.
import type { UnknownAction } from '@reduxjs/toolkit'
import type { KeyboardEvent } from 'react'
import type { Selecting, State } from './state.js'
import { actions } from './state.js'
import { indexOf, isOpen, rowAt, selectFocus, selectRows } from './view.js'

export type Modifiers = Pick<KeyboardEvent, 'shiftKey' | 'ctrlKey' | 'metaKey'>

export const hasCtrl = ({ ctrlKey, metaKey }: Modifiers): boolean => ctrlKey || metaKey

/** The selection follows the focus, or with Shift grows, or with Ctrl does as `withCtrl` says. */
export const selectingBy = (event: Modifiers, withCtrl: Selecting): Selecting => {
  if (hasCtrl(event)) return withCtrl
  return event.shiftKey ? 'range' : 'only'
}

/** `page` is the number of rows in sight. */
export const actionFor = (event: KeyboardEvent, state: State, page: number): UnknownAction | undefined => {
  if (event.key === 'Insert' || (event.key === '+' && !hasCtrl(event))) return actions.addingStarted()
  const rows = selectRows(state)
  const index = selectFocus(state)
  const row = rowAt(rows, index)
  if (row === undefined) return undefined
  const { id, parentId } = row.value
  const go = (to: number) => actions.focused({ to, selecting: selectingBy(event, 'keep') })

  switch (hasCtrl(event) && event.key.length === 1 ? `Ctrl ${event.key.toUpperCase()}` : event.key) {
    case 'ArrowDown':
      return go(index + 1)
    case 'ArrowUp':
      return go(index - 1)
    case 'PageDown':
      return go(index + page)
    case 'PageUp':
      return go(index - page)
    case 'Home':
      return go(0)
    case 'End':
      return go(rows.size)
    case 'ArrowRight':
      if (isOpen(state, row) === false) return actions.opened({ id, wanted: true })
      return go(isOpen(state, row) ? index + 1 : index)
    case 'ArrowLeft':
      return isOpen(state, row)
        ? actions.opened({ id, wanted: false })
        : go(indexOf(rows, parentId ?? id) ?? index)
    case ' ':
      return actions.checked(id)
    case 'Ctrl  ':
      return actions.focused({ to: index, selecting: 'toggle' })
    case 'Enter':
    case 'F2':
      return actions.renamingStarted(id)
    case 'Delete':
    case 'Backspace':
      return actions.deleted()
    case 'Ctrl X':
      return actions.cut()
    case 'Ctrl V':
      return actions.moved(event.shiftKey ? null : id)
    case 'Escape':
      return actions.cancelled()
    default:
      return undefined
  }
}
