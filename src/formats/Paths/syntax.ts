// A path as text. A run of escape characters is special only right before a separator: each pair of them
// stands for one, and an odd one out makes the separator part of the name. Anywhere else they are ordinary,
// so `x\y` is one name and needs no escaping.

/** How a path is written. */
export interface SyntaxOptions {
  /** Default: `'/'`. */
  readonly separator?: string | undefined
}

export interface Syntax {
  readonly separator: string
  readonly escape: string
}

/** No Windows name holds a slash, so it is free to escape with where the separator is a backslash. */
export const syntaxOf = ({ separator = '/' }: SyntaxOptions): Syntax | undefined => {
  const escape = ['\\', '/'].find((character) => !separator.includes(character))
  return separator === '' || escape === undefined ? undefined : { separator, escape }
}

const finalEscapes = (text: string, escape: string): number => {
  let count = 0
  while (text[text.length - 1 - count] === escape) count++
  return count
}

/** The names in a path, up to `most`. Empty ones, from a leading, final or doubled separator, are passed over. */
export const split = ({ separator, escape }: Syntax, path: string, most = Infinity): Array<string> => {
  const names: Array<string> = []
  let name = ''
  for (let start = 0; start <= path.length && names.length < most;) {
    const end = path.indexOf(separator, start)
    const piece = path.slice(start, end < 0 ? undefined : end)
    const escapes = end < 0 ? 0 : finalEscapes(piece, escape)
    name += piece.slice(0, piece.length - Math.ceil(escapes / 2))
    if (escapes % 2 === 1) name += separator
    else {
      if (name !== '') names.push(name)
      name = ''
    }
    start += piece.length + separator.length
  }
  return names
}

/** A name as the end of a path, and as the start of longer ones. `undefined` if `split` would not give it back. */
export const spell = (
  syntax: Syntax,
  name: string
): { readonly last: string; readonly prefix: string } | undefined => {
  const { separator, escape } = syntax
  const doubled = (piece: string): string => piece + escape.repeat(finalEscapes(piece, escape))
  const pieces = name.split(separator)
  const start = pieces
    .slice(0, -1)
    .map((piece) => doubled(piece) + escape + separator)
    .join('')
  const end = pieces.at(-1) ?? ''
  const prefix = start + doubled(end) + separator
  // A separator of several characters can start within a name, as `::` does after `a:`.
  const [first, next] = split(syntax, `${prefix}\0`)
  return first === name && next === '\0' ? { last: start + end, prefix } : undefined
}
