// The traces that a file leaves in its text: a byte-order mark, and the signs of a wrong encoding.

export const withoutByteOrderMark = (text: string): string => text.replace(/^\ufeff+/, '')

export const isUndecoded = (text: string): boolean => text.includes('\0') || text.includes('\ufffd')

/** The end of a sentence about such text. */
export const UNDECODED =
  'holds NUL or U+FFFD. The text was most likely read in the wrong encoding, such as UTF-16 or Windows-1252 as UTF-8'
