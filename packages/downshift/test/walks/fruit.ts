import {answer} from './parent'

const names = 'Apple,Apricot,Banana,Cherry,avocado,Blood orange,Blueberry,Coconut,Date,Elderberry,Fig,Aam,Cranberry'

export const fruit = names.split(',').map((name, id) => ({id, name}))
export const keyOf = (item) => item?.id

export function someFruit(random) {
  const length = random.pick([0, 1, 3, 4, 4, 5, 5, 6, 13])
  const from = random.int(0, Math.min(2, fruit.length - length))
  const items = fruit.slice(from, from + length)
  return random.chance(0.2) ? items.reverse() : items
}

export const aFruit = (random) => fruit[random.int(0, 5)]

export const capitalise = (key: string) => key[0].toUpperCase() + key.slice(1)

/** `initialX` and `defaultX` props for some of the state values. */
export function someStart(random, values, prefixes = ['initial', 'default']) {
  const props = {}
  for (const [key, make] of Object.entries(values)) {
    for (const prefix of prefixes) if (random.chance(0.15)) props[prefix + capitalise(key)] = make(random)
  }
  return props
}

/** A reducer that keeps a count of its own in the state. */
export const countClicks = (state, {type, changes}) =>
  /click/.test(type) ? {...changes, clicks: (state.clicks ?? 0) + 1} : changes

/** The callbacks and the reducer of a hook, all of which write to the stage's log. */
export function hookListeners(stage, keys, reducers) {
  const {reducer} = stage.setup
  const listeners = {onStateChange: (changes) => stage.log('callbacks', ['onStateChange', changes])}
  for (const key of [...keys, 'clicks']) {
    const name = `on${capitalise(key)}Change`
    listeners[name] = (changes) => {
      stage.log('callbacks', [name, changes])
      answer(stage, key, changes[key])
    }
  }
  if (reducer) {
    listeners.stateReducer = (state, action) => {
      stage.log('reducer', [state, {...action, props: Object.keys(action.props).sort().join()}])
      return reducers[reducer](state, action)
    }
  }
  return listeners
}
