import './combobox.css'
import {
  anchored,
  animated,
  formField,
  HiddenSelect,
  matchText,
  useCombobox,
} from '@detent/react'
import {useId} from 'react'
import type {Choice, ComboboxProps} from './combobox-props'

const icons = {
  chevron: 'm4 6 4 4 4-4',
  cross: 'm5 5 6 6m0-6-6 6',
  tick: 'm4 8.5 2.7 2.7L12 5',
  spinner: 'M8 2.5A5.5 5.5 0 1 1 2.5 8',
}

const statusTexts = {loading: 'Loading', failed: 'Loading failed'}

function Icon({name}: {name: keyof typeof icons}) {
  return (
    <svg className={`combobox-${name}`} viewBox="0 0 16 16" aria-hidden="true">
      <path d={icons[name]} />
    </svg>
  )
}

/** Picks one item, or several with `multiple`, by id. Other props and `ref` go to the input. */
export function Combobox<Item extends Choice>(props: ComboboxProps<Item>) {
  const {label, hint, error, className = '', renderItem, inspect, ...field} = props
  const {items = [], status, onRetry, source, multiple, value, onChange, ...control} = field
  const {id, name, required, disabled, readOnly, onBlur, ...inputProps} = control
  const messageId = useId()

  const box = useCombobox<Item, boolean>({
    items,
    source,
    filter: source ? undefined : matchText({rank: true}),
    ...(multiple
      ? {
          multiple,
          selectedKeys: value,
          onSelectedKeysChange: (to) => onChange(to.selectedKeys),
        }
      : {selectedKey: value, onSelectedKeyChange: (to) => onChange(to.selectedKey)}),
    onLeave: onBlur,
    form: name === undefined ? undefined : formField({name, required}),
    position: anchored(),
    features: [animated()],
    // An empty list that is still on its way is not one with no results.
    messages: status && {results: () => statusTexts[status]},
    inputId: id,
    disabled,
    readOnly,
    inspect,
  })

  const isLoading =
    status === 'loading' || box.isResolving || /waiting|loading/.test(box.status)
  const hasFailed = status === 'failed' || box.error !== undefined
  const lacksItems = multiple
    ? value.length > (box.selectedItems?.length ?? 0)
    : value !== null && !box.selectedItem
  const retry = source ? box.retry : onRetry
  const standIn = isLoading ? 'Loading…' : 'Saved, but its name did not load'

  return (
    <div className={`combobox ${className}`}>
      <label {...box.getLabelProps()}>{label}</label>
      <div {...box.getAnchorProps()}>
        <div className="combobox-values" {...(multiple && box.getTagGroupProps())}>
          {box.selectedItems?.map((item, index) => (
            <span key={item.id} {...box.getTagProps({item, index})}>
              <span>{item.label}</span>
              <button {...box.getTagRemoveProps({item, index})}>
                <Icon name="cross" />
              </button>
            </span>
          ))}
          <input
            {...box.getInputProps({
              ...inputProps,
              ...(lacksItems && {placeholder: standIn}),
              ...(error && {'aria-invalid': true}),
              'aria-describedby': [messageId, inputProps['aria-describedby']]
                .join(' ')
                .trim(),
            })}
          />
        </div>
        {isLoading && <Icon name="spinner" />}
        <button {...box.getToggleButtonProps()}>
          <Icon name="chevron" />
        </button>
      </div>
      {name !== undefined && <HiddenSelect store={box.store} />}
      <div {...box.getPopupProps()}>
        <ul {...box.getMenuProps()}>
          {box.rows.map((row) => (
            <li key={row.key} {...box.getRowProps(row)}>
              <span>{(row.kind === 'item' && renderItem?.(row.item)) || row.label}</span>
              <Icon name="tick" />
            </li>
          ))}
        </ul>
        {hasFailed ? (
          <p className="combobox-notice" data-failed>
            Loading failed.
            {retry && (
              <button type="button" onClick={retry}>
                Try again
              </button>
            )}
          </p>
        ) : (
          !box.rowCount && (
            <p className="combobox-notice">{isLoading ? 'Loading…' : 'No match'}</p>
          )
        )}
      </div>
      <div id={messageId} className="combobox-message">
        <p aria-live="polite">{error}</p>
        {!error && hint}
      </div>
    </div>
  )
}
