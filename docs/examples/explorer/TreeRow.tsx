import type { KeyboardEvent, SyntheticEvent } from 'react'
import { memo, useState } from 'react'
import type { Counted } from './place.js'

export const format = (count: number): string => count.toLocaleString('en')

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

const NameInput = ({ name, onRename }: { name: string; onRename: (name: string | null) => void }) => {
  // The feed may rename the row meanwhile. That must not change what the user is typing.
  const [firstName] = useState(name)
  const onKeyDown = (event: KeyboardEvent<HTMLInputElement>) => {
    event.stopPropagation()
    if (event.nativeEvent.isComposing) return
    if (event.key === 'Escape') event.currentTarget.value = firstName
    if (event.key === 'Enter' || event.key === 'Escape')
      event.currentTarget.closest<HTMLElement>('[role=tree]')?.focus()
  }
  return (
    <input
      className="name"
      aria-label={`New name for ${name}`}
      autoFocus
      defaultValue={firstName}
      onFocus={(event) => event.currentTarget.select()}
      onKeyDown={onKeyDown}
      onBlur={(event) => onRename(event.currentTarget.value.trim() || null)}
    />
  )
}

/** The pipeline gives an unchanged node the same `place` again, so `memo` skips its row. */
export const TreeRow = memo(
  ({ place, depth, index, siblingCount, isOpen, isActive, isSelected, isOver, onRename }: Props) => {
    const { name, nodes, leaves, checkedLeaves } = place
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
        {nodes > 1 && (
          <span className="count">
            {checkedLeaves > 0 ? `${format(checkedLeaves)} of ${format(leaves)}` : format(leaves)}
          </span>
        )}
      </div>
    )
  }
)
