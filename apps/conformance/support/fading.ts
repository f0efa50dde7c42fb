import {settle} from './settle'

/** A fade that no test waits for: `finishAnimations` ends it. */
export const fade = '[data-closing]{opacity:0;transition:opacity 1000s}'

/** Adds rules, which may name the keyframes `out`, for the rest of the test. */
export function addStyles(rules) {
  const textContent = `@keyframes out{to{opacity:0}} ${rules}`
  document.body.append(Object.assign(document.createElement('style'), {textContent}))
}

export async function finishAnimations(animations = document.getAnimations()) {
  for (const animation of animations) animation.finish()
  await settle()
}
