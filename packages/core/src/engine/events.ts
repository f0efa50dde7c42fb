/**
 * What lies behind an event. It decides, for instance, whether the page may scroll and whether a change is spoken.
 *
 * - `key`, `text`, `row`, `tag`: the person pressed a key, changed the text, or pointed at a row or a tag.
 * - `control`: the person pressed the toggle or the clear button.
 * - `button`: another button was pressed, or a program called the action that stands for it.
 * - `focus`: focus or the pointer came or went.
 * - `call`, `options`, `form`: a program called an action, passed new options, or changed the form's field.
 * - `server`, `search`: news that nobody waits for before acting.
 * - `success`, `failure`: the end of some work that the person began.
 * - `chart`: the chart's own doing, such as a timer.
 */
export type Origin =
  | 'key'
  | 'text'
  | 'row'
  | 'tag'
  | 'control'
  | 'button'
  | 'focus'
  | 'call'
  | 'options'
  | 'form'
  | 'server'
  | 'search'
  | 'success'
  | 'failure'
  | 'chart'

/** An event of a feature's own. The colon in its type, as in `recent:forget`, keeps it apart from Detent's events. */
export interface FeatureEvent {
  type: `${string}:${string}`
  /** The default is `'chart'`. */
  origin?: Origin
  [field: string]: unknown
}
