// Bullets, and how a label that looks like one is kept apart from it: with a backslash, as in Markdown.

const SYMBOL = '[-*+•◦▪‣–]'
/** At most three digits, so that a year stays part of its label. */
const NUMBER = '\\d{1,3}'

export const BULLET = /* @__PURE__ */ new RegExp(`^(?:${SYMBOL}|${NUMBER}[.)])(?:\\s+|$)`)

const escapeSpot = (backslashes: string): string =>
  `^(?:${NUMBER}(?=${backslashes}[.)](?:\\s|$))|(?=${backslashes}${SYMBOL}(?:\\s|$)))`
const TO_ESCAPE = /* @__PURE__ */ new RegExp(/* @__PURE__ */ escapeSpot('\\\\*'))
const ESCAPED = /* @__PURE__ */ new RegExp(`(${/* @__PURE__ */ escapeSpot('\\\\+')})\\\\`)

/** `- a` becomes `\- a` and `1. a` becomes `1\. a`. One that has backslashes there already gets another. */
export const escapeBullet = (label: string): string => label.replace(TO_ESCAPE, '$&\\')

export const unescapeBullet = (label: string): string => label.replace(ESCAPED, '$1')
