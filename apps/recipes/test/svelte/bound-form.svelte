<script>
import BoundSelect from '../../src/svelte/bound-select.svelte'

const items = [{label: 'Apple'}, {label: 'Banana'}]
let value = $state()
</script>

<form>
  <BoundSelect bind:value {items} label="Fruit" name="fruit" />
  <output>{value?.label}</output>
  <button type="button" onclick={() => (value = items[0])}>First</button>
  <button type="button" onclick={() => (value = undefined)}>None</button>
</form>
