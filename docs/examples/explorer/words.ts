export const format = (count: number): string => count.toLocaleString('en')

/** As in "1 row" and "1,200 rows". */
export const counted = (count: number, noun: string): string =>
  `${format(count)} ${noun}${count === 1 ? '' : 's'}`
