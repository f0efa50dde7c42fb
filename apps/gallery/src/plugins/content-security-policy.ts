import type {Plugin} from 'vite'

/** Nothing inline, nothing from elsewhere, and no way at all to turn a string into HTML or script. */
const policy = [
  "default-src 'self'",
  "base-uri 'none'",
  "object-src 'none'",
  "form-action 'none'",
  "require-trusted-types-for 'script'",
  "trusted-types 'none'",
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
