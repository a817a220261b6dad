// How deep a line stands. Its column usually says so. But a word processor's lists lose their indentation when they
// are pasted, and then a list stands in the very column of its parent:
//
//     1. Fruit      column 0, sublevel 0
//     a. Apple      column 0, sublevel 1
//     i. Boskoop    column 0, sublevel 2
//     2. Nuts       column 0, sublevel 0

export interface Level {
  readonly column: number
  /** How many lists deep it is within that column. */
  readonly sublevel: number
}

export const levelAt = (column: number): Level => ({ column, sublevel: 0 })

/** The level of a list that stands in the column of its parent. */
export const sublevelOf = ({ column, sublevel }: Level): Level => ({ column, sublevel: sublevel + 1 })

/** Positive if `first` is deeper, and 0 if they are the same level. */
export const compareLevels = (first: Level, second: Level): number =>
  first.column - second.column || first.sublevel - second.sublevel

/** Takes the nodes at `level` and deeper off a stack of open nodes, and gives the outermost of them. */
export const closeFrom = <Open extends { readonly level: Level }>(
  open: Array<Open>,
  level: Level
): Open | undefined => {
  const shallower = open.findLastIndex((node) => compareLevels(node.level, level) < 0)
  const outermost = open[shallower + 1]
  open.length = shallower + 1
  return outermost
}
