<script>
import {useRow} from '@detent/svelte'

const {store, row, report} = $props()
const view = useRow(
  () => store,
  () => row,
)

function rowProps() {
  report?.(row)
  return view.props
}
</script>

<li {...rowProps()}>{row.label}</li>
