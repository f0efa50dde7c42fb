/** Decides, for each state value, whether the parent controls it, and whether and when it adopts what is proposed. */
export function someControl(random, values) {
  const props = {}
  const adopted = []
  if (random.chance(0.6)) {
    for (const [key, make] of Object.entries(values)) {
      if (!random.chance(0.4)) continue
      props[key] = make(random)
      if (random.chance(0.8)) adopted.push(key)
    }
  }
  const delay = adopted.length > 0 && random.chance(0.35) ? random.pick([20, 20, 250]) : 0
  const clearsWithText = adopted.includes('selectedItem') && random.chance(0.3)
  return {props, adopted, controlled: Object.keys(props), delay, clearsWithText}
}

/** The parent sets one of the values that it controls. */
export function parentChange(random, values, {controlled}) {
  const key = random.pick(controlled)
  return {do: 'props', props: key ? {[key]: values[key](random)} : {}}
}

/** The parent hears of a value, and stores it at once, late or never. */
export function answer(stage, key: string, value: unknown) {
  const {adopted, delay, clearsWithText} = stage.setup
  const store = (props) => (delay ? setTimeout(stage.setProps, delay, props) : stage.setProps(props))
  if (adopted.includes(key)) store({[key]: value})
  if (clearsWithText && key === 'inputValue' && !value) store({selectedItem: null})
}
