import type {Plugin} from 'vite'

/** Nothing inline, nothing from elsewhere, and no way to turn a string into HTML but for Vue's and Svelte's own. */
const policy = [
  "default-src 'self'",
  "base-uri 'none'",
  "object-src 'none'",
  "form-action 'none'",
  "require-trusted-types-for 'script'",
  'trusted-types vue svelte-trusted-html',
].join('; ')

/** Puts the policy in the built page. Vite's development server writes inline styles, so it goes without. */
export function contentSecurityPolicy(): Plugin {
  return {
    name: 'gallery:content-security-policy',
    apply: 'build',
    transformIndexHtml: () => [
      {tag: 'meta', attrs: {'http-equiv': 'Content-Security-Policy', content: policy}, injectTo: 'head-prepend'},
    ],
  }
}
