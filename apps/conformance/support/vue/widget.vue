<!-- The same markup as `components.ts` draws, for the same flags. -->
<script setup>
import * as detent from '@detent/vue'
import {computed, h, Teleport} from 'vue'
import {hookFor, inHtmlDialect, latestOf} from '../dialect'
import Lines from './lines.vue'
import Tags from './tags.vue'

const props = defineProps(['kind', 'options', 'markup', 'onView'])
const flags = inHtmlDialect(props.markup)
const latest = computed(() => latestOf(props.options))
const box = hookFor(detent, props.kind)(() => latest.value)
props.onView(box)

const list = flags.lines ? 'div' : 'ul'
const menuProps = () => box.getMenuProps(props.kind === 'listbox' ? flags.attributes : undefined)
const labelOf = (item) => (latest.value.itemToString ?? box.store.getOptions().itemToString)(item)
const Anchor = (_, {slots}) =>
  flags.anchor ? h('div', box.getAnchorProps(flags.anchor), slots.default()) : slots.default()
const Portal = (_, {slots}) => (flags.portal ? h(Teleport, {to: flags.portal}, slots.default()) : slots.default())
</script>

<template>
  <div v-if="kind === 'tagGroup'">
    <span v-bind="box.getLabelProps()">Fruit</span>
    <Tags :box="box" :items="box.items" :label-of="labelOf" />
    <input v-if="flags.input" v-bind="box.getInputProps()" />
  </div>
  <div v-else>
    <label v-if="flags.label !== false" v-bind="box.getLabelProps()">Fruit</label>
    <Anchor>
      <Tags v-if="flags.tags" :box="box" :items="box.selectedItems" :label-of="labelOf" />
      <textarea v-if="kind === 'combobox' && flags.textarea" v-bind="box.getInputProps(flags.attributes)" />
      <input v-else-if="kind === 'combobox'" v-bind="box.getInputProps(flags.attributes)" />
      <button v-else-if="kind === 'select'" v-bind="box.getToggleButtonProps(flags.attributes)">{{ box.selectedItem == null ? 'Choose' : labelOf(box.selectedItem) }}</button>
      <button v-if="flags.toggle" v-bind="box.getToggleButtonProps()">▾</button>
      <button v-if="flags.clear" v-bind="box.getClearButtonProps()">×</button>
    </Anchor>
    <detent.HiddenSelect v-if="latest.form || flags.field" :store="box.store" />
    <Portal v-if="!flags.lazy || box.isShown">
      <div v-bind="flags.popup ? box.getPopupProps() : {}">
        <input v-if="flags.search" v-bind="box.getInputProps()" />
        <button v-if="flags.selectAll" v-bind="box.getSelectAllProps()">All</button>
        <div v-if="flags.content" v-bind="menuProps()">
          <component :is="list" v-bind="box.getContentProps()"><Lines :box="box" :markup="flags" /></component>
        </div>
        <component :is="list" v-else v-bind="menuProps()"><Lines :box="box" :markup="flags" /></component>
        <button v-if="flags.footer" type="button" data-footer="">More</button>
        <button v-if="flags.confirm" v-bind="box.getCancelButtonProps()">Cancel</button>
        <button v-if="flags.confirm" v-bind="box.getConfirmButtonProps()">Apply</button>
      </div>
    </Portal>
  </div>
</template>
