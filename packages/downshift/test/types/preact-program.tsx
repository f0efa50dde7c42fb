/** @jsxImportSource preact */
import Downshift, {useCombobox} from '@detent/downshift/preact'

export function Combobox({items}: {items: number[]}) {
  const box = useCombobox({items, onSelectedItemChange: ({selectedItem}) => selectedItem?.toFixed()})
  return (
    <Downshift<string> onChange={(item) => item?.trim()}>
      {({getRootProps}) => (
        <div {...getRootProps()}>
          <input {...box.getInputProps({class: 'input'})} />
        </div>
      )}
    </Downshift>
  )
}
