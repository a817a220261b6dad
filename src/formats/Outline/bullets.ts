// Bullets, and how a label that looks like one is kept apart from it: with a backslash, as in Markdown.

const SYMBOL = '[-*+•◦▪‣–]'
/** At most three digits, so that a year stays part of its label. */
const NUMBER = '\\d{1,3}'

export const BULLET = /* @__PURE__ */ new RegExp(`^(?:${SYMBOL}|${NUMBER}[.)])(?:\\s+|$)`)

const escapeSpot = (backslashes: string): string =>
  `^(?:${NUMBER}(?=${backslashes}[.)](?:\\s|$))|(?=${backslashes}${SYMBOL}(?:\\s|$)))`
const TO_ESCAPE = /* @__PURE__ */ new RegExp(/* @__PURE__ */ escapeSpot('\\\\*'))
const ESCAPED = /* @__PURE__ */ new RegExp(`(${/* @__PURE__ */ escapeSpot('\\\\+')})\\\\`)

/** `- a` becomes `\- a` and `1. a` becomes `1\. a`. A label that already has backslashes there gets one more. */
export const escapeBullet = (label: string): string => label.replace(TO_ESCAPE, '$&\\')

export const unescapeBullet = (label: string): string => label.replace(ESCAPED, '$1')

// After a bullet, Markdown takes a few more starts for structure: a number of up to nine digits, a fence, and a rule.
// These get a backslash too. Stored outlines hold labels such as `2024\. Plan` unescaped, so a blank at the end of the
// line says that the backslash is an escape. Markdown ignores that blank, and no label ends in one.
const BLOCK = /^(?:\d{4,9}(?=[.)](?:\s|$))|(?=```|~~~|[-*_][-*_\s]+$))/

export const escapeBlock = (label: string): string | undefined =>
  BLOCK.test(label) && !BULLET.test(label) ? `${label.replace(BLOCK, '$&\\')} ` : undefined

/** The label in the text after a bullet. */
export const unescapeItem = (text: string): string => {
  const label = text.slice(0, -1).replace('\\', '')
  return escapeBlock(label) === text ? label : unescapeBullet(text.trimEnd())
}
