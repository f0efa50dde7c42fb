/** The pattern that matches just this text. It is also valid under the `u` flag, which forbids needless escapes. */
export const literal = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')
