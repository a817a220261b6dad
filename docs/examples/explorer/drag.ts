// Drag and drop. The dragged rows are carried in the state, as cut rows are.
import type { DragEvent } from 'react'
import { useState } from 'react'
import { useDispatch } from 'react-redux'
import { actions } from './state.js'
import { idAt } from './TreeRow.js'

export const useDrag = () => {
  const dispatch = useDispatch()
  const [isDragging, setDragging] = useState(false)
  const [over, setOver] = useState<string>()

  const onDragStart = (event: DragEvent) => {
    const id = idAt(event)
    if (id === undefined || event.target instanceof HTMLInputElement) return
    event.dataTransfer.setData('text/plain', id)
    setDragging(true)
    dispatch(actions.dragged(id))
  }

  const onDragEnd = () => {
    setDragging(false)
    setOver(undefined)
    dispatch(actions.cancelled())
  }

  /** The handlers of an element that takes a drop. `into` gives the new parent, or `undefined` for a miss. */
  const dropZone = (into: (event: DragEvent) => string | null | undefined) => ({
    onDragOver: (event: DragEvent) => {
      if (!isDragging) return
      event.preventDefault()
      setOver(idAt(event))
    },
    onDrop: (event: DragEvent) => {
      const parent = into(event)
      if (!isDragging || parent === undefined) return
      event.preventDefault()
      dispatch(actions.moved(parent))
      onDragEnd() // the dragged row may now be out of sight, and then gets no `dragend`
    }
  })

  return { over, onDragStart, onDragEnd, dropZone }
}
