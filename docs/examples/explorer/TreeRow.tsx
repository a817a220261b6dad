import type { FocusEvent, KeyboardEvent, SyntheticEvent } from 'react'
import { memo } from 'react'
import type { Counted } from './place.js'
import { format } from './words.js'

export const elementId = ({ id }: Counted): string => `node-${id}`

/** The id of the row in which an event has happened. */
export const idAt = ({ target }: SyntheticEvent): string | undefined =>
  target instanceof Element ? target.closest<HTMLElement>('[role=treeitem]')?.dataset['id'] : undefined

interface Props {
  readonly place: Counted
  readonly depth: number
  readonly index: number
  readonly siblingCount: number
  /** `undefined` for a node without children. */
  readonly isOpen: boolean | undefined
  readonly isActive: boolean
  readonly isSelected: boolean
  /** Something is being dragged over it. */
  readonly isOver: boolean
  /** Given while the row is being renamed. It gets `null` if the user cancels. */
  readonly onRename: ((name: string | null) => void) | undefined
}

const selectText = (input: HTMLInputElement | null): void => input?.select()

const NameInput = ({ name, onRename }: { name: string; onRename: (name: string | null) => void }) => {
  const onKeyDown = (event: KeyboardEvent<HTMLInputElement>) => {
    event.stopPropagation()
    if (event.nativeEvent.isComposing || !['Enter', 'Tab', 'Escape'].includes(event.key)) return
    event.preventDefault()
    if (event.key === 'Escape') onRename(null)
    event.currentTarget.closest<HTMLElement>('[role=tree]')?.focus()
  }
  const onBlur = ({ currentTarget }: FocusEvent<HTMLInputElement>) => {
    // When the whole window loses the focus, the box is still its active element, and stays open.
    if (document.activeElement !== currentTarget) onRename(currentTarget.value.trim())
  }
  return (
    <input
      ref={selectText}
      className="name"
      aria-label={`New name for ${name}`}
      autoFocus
      defaultValue={name}
      {...{ onKeyDown, onBlur }}
    />
  )
}

/** The pipeline gives an unchanged node the same `place` again, so `memo` skips its row. */
export const TreeRow = memo(
  ({ place, depth, index, siblingCount, isOpen, isActive, isSelected, isOver, onRename }: Props) => {
    const { name, leaves, checkedLeaves } = place
    return (
      <div
        id={elementId(place)}
        data-id={place.id}
        role="treeitem"
        className={`row${isActive ? ' active' : ''}${isOver ? ' over' : ''}`}
        draggable={!onRename}
        aria-selected={isSelected}
        aria-level={depth + 1}
        aria-posinset={index + 1}
        aria-setsize={siblingCount}
        aria-expanded={isOpen}
        aria-checked={checkedLeaves === 0 ? false : checkedLeaves === leaves ? true : 'mixed'}
      >
        <span className="guides" style={{ width: `${depth * 1.375}rem` }} />
        <span className="twisty" data-action="toggle" />
        <span className="checkbox" data-action="check" />
        {onRename ? <NameInput name={name} onRename={onRename} /> : <span className="name">{name}</span>}
        {isOpen !== undefined && (
          <span className="count">
            {checkedLeaves > 0 ? `${format(checkedLeaves)} of ${format(leaves)}` : format(leaves)}
          </span>
        )}
      </div>
    )
  }
)
