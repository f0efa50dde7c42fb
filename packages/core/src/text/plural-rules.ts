type Rule = (count: number) => Intl.LDMLPluralRule

const oneOrOther: Rule = (count) => (count === 1 ? 'one' : 'other')
const zeroIsOne: Rule = (count) => (count < 2 ? 'one' : 'other')
const romance: Rule = (count) => (count && count % 1e6 === 0 ? 'many' : oneOrOther(count))
const french: Rule = (count) => (count < 2 ? 'one' : romance(count))
/** The last digit, which in the teens counts for nothing. */
const unitsOf = (count: number): number => (Math.floor(count / 10) % 10 === 1 ? 0 : count % 10)
const fewOrMany: Rule = (count) => (unitsOf(count) >= 2 && unitsOf(count) <= 4 ? 'few' : 'many')
const russian: Rule = (count) => (unitsOf(count) === 1 ? 'one' : fewOrMany(count))
const polish: Rule = (count) => (count === 1 ? 'one' : fewOrMany(count))
const hebrew: Rule = (count) => (count === 2 ? 'two' : oneOrOther(count))
const arabic: Rule = (count) => {
  if (count < 3) return count ? hebrew(count) : 'zero'
  return count % 100 < 3 ? 'other' : count % 100 <= 10 ? 'few' : 'many'
}

/** For whole numbers, in the languages that Detent has messages for. */
const rules: Record<string, Rule> = {
  ar: arabic,
  es: romance,
  fr: french,
  he: hebrew,
  hi: zeroIsOne,
  it: romance,
  pl: polish,
  pt: french,
  ru: russian,
  uk: russian,
}

/** Hermes, the engine of React Native, has no `Intl.PluralRules`. */
export function pluralRulesFor(locale: string): Pick<Intl.PluralRules, 'select'> {
  if (typeof Intl === 'object' && typeof Intl.PluralRules === 'function') return new Intl.PluralRules(locale)
  return {select: rules[locale.replace(/-.*/, '')] ?? oneOrOther}
}
