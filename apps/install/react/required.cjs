const {createElement} = require('react')
const {renderToString} = require('react-dom/server')
const {useCombobox} = require('@detent/react')
const {messages} = require('@detent/react/locales/de')

function Toggle() {
  return createElement('button', useCombobox({items: [], messages}).getToggleButtonProps())
}

console.log(renderToString(createElement(Toggle)))
