// How many columns of a terminal a line takes.
import { stripColor } from '../color.js'

/** A flag, a keycap, or a picture with its skin tone and all that is joined to it. */
const EMOJI =
  /\p{RI}{2}|[#*\d]\ufe0f?\u20e3|(?:\p{Emoji_Presentation}|\p{Extended_Pictographic}(?=\ufe0f|\p{EMod}))(?:\ufe0f|\p{EMod}|\u200d\p{Extended_Pictographic})*/gu

/** Combining marks, format characters, and the vowels and finals of decomposed Hangul. */
const ZERO_WIDTH = /[\p{Mn}\p{Me}\p{Cf}]|[\u1160-\u11ff]/gu

/** The blocks that Unicode calls wide or fullwidth, apart from emoji. */
const WIDE =
  /[\u1100-\u115f\u2329\u232a\u2630-\u2637\u268a-\u268f\u2e80-\u303e\u3041-\u3247\u3250-\ua4cf\ua960-\ua97f\uac00-\ud7a3\uf900-\ufaff\ufe10-\ufe19\ufe30-\ufe6f\uff01-\uff60\uffe0-\uffe6\u{16fe0}-\u{1b2ff}\u{1d300}-\u{1d356}\u{1d360}-\u{1d376}\u{1f200}-\u{1f2ff}\u{20000}-\u{3fffd}]/gu

/** Text that has one column for each code unit: ASCII and our guides. */
const NARROW = /^[ -~│├└─…]*$/

export const widthOf = (line: string): number =>
  NARROW.test(line)
    ? line.length
    : Array.from(stripColor(line).replace(EMOJI, '..').replace(ZERO_WIDTH, '').replace(WIDE, '..')).length
