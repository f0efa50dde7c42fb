import type {Messages} from '@detent/core'
import ar from '@detent/core/locales/ar'
import de from '@detent/core/locales/de'
import es from '@detent/core/locales/es'
import fr from '@detent/core/locales/fr'
import he from '@detent/core/locales/he'
import hi from '@detent/core/locales/hi'
import id from '@detent/core/locales/id'
import it from '@detent/core/locales/it'
import ja from '@detent/core/locales/ja'
import ko from '@detent/core/locales/ko'
import nl from '@detent/core/locales/nl'
import pl from '@detent/core/locales/pl'
import pt from '@detent/core/locales/pt'
import ru from '@detent/core/locales/ru'
import sv from '@detent/core/locales/sv'
import tr from '@detent/core/locales/tr'
import uk from '@detent/core/locales/uk'
import zh from '@detent/core/locales/zh'
import zhHant from '@detent/core/locales/zh-Hant'

const byLanguage = new Map(Object.entries({ar, de, es, fr, he, hi, id, it, ja, ko, nl, pl, pt, ru, sv, tr, uk, zh}))

/** The messages for a language tag such as `de-AT`, if Detent has that language. */
export function messagesFor(tag: string): Messages | undefined {
  const [language = '', ...rest] = tag.toLowerCase().split(/[-_]/)
  const isTraditional = language === 'zh' && /^(hant|tw|hk|mo)$/.test(rest[0] ?? '')
  return isTraditional ? zhHant : byLanguage.get(language)
}
