// Drag and drop. The dragged rows are carried in the state, as cut rows are.
import type { DragEvent } from 'react'
import { useEffect, useState } from 'react'
import { useDispatch } from 'react-redux'
import { actions } from './state.js'
import { idAt } from './TreeRow.js'

export const useDrag = () => {
  const dispatch = useDispatch()
  const [isDragging, setDragging] = useState(false)
  const [over, setOver] = useState<string>()

  const stop = () => {
    setDragging(false)
    setOver(undefined)
  }

  useEffect(() => {
    if (!isDragging) return
    const cancel = (event: MouseEvent) => {
      if (event.type === 'pointermove' && event.buttons !== 0) return
      stop()
      dispatch(actions.cancelled())
    }
    // If the dragged row has left the page, no `dragend` comes. The mouse then moves again, without a button.
    const listening = new AbortController()
    for (const type of ['dragend', 'pointermove'] as const)
      document.addEventListener(type, cancel, { signal: listening.signal })
    return () => listening.abort()
  }, [dispatch, isDragging])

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
      stop()
      dispatch(actions.moved(parent))
    }
  })

  const onDragStart = (event: DragEvent) => {
    const id = idAt(event)
    if (id === undefined || event.target instanceof HTMLInputElement) return
    event.dataTransfer.setData('text/plain', id)
    setDragging(true)
    dispatch(actions.dragged(id))
  }

  return { over, onDragStart, dropZone }
}
