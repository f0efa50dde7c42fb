<script setup lang="ts">
import {HiddenSelect, useCombobox, useTagGroup} from '@detent/vue'
import {ref} from 'vue'

const cities = ref([{id: 1, label: 'Oslo', people: 700_000}])
const box = useCombobox(() => ({items: cities.value, multiple: true}))
const tags = useTagGroup({initialItems: ['a']})
</script>

<template>
  <label v-bind="box.getLabelProps({class: {wide: true}})">City</label>
  <div v-bind="box.getAnchorProps()">
    <div v-bind="box.getTagGroupProps()">
      <span v-for="(item, index) in box.selectedItems" :key="item.id" v-bind="box.getTagProps({item, index})">
        {{ item.people.toFixed() }}
        <button v-bind="box.getTagRemoveProps({item})" />
      </span>
    </div>
    <input v-bind="box.getInputProps({onKeydown: (event) => event.key})" />
    <textarea v-bind="box.getInputProps()" />
    <button v-bind="box.getToggleButtonProps()" />
    <button v-bind="box.getClearButtonProps()" />
  </div>
  <HiddenSelect :store="box.store" />
  <div v-bind="box.getPopupProps()">
    <button v-bind="box.getSelectAllProps()" />
    <ul v-bind="box.getMenuProps()">
      <li v-for="row in box.rows" :key="row.key" v-bind="box.getRowProps(row)">
        <span v-if="row.kind === 'group'" v-bind="box.getGroupToggleProps(row)" />
        <template v-if="row.kind === 'item'">{{ row.item.people.toFixed() }} {{ row.item.mayor }}</template>
      </li>
    </ul>
    <div v-for="line in box.lines" :key="line.index" v-bind="box.getLineProps(line)" />
  </div>
  <input v-bind="tags.getInputProps()" />
  {{ tags.items[0]?.toFixed() }} {{ box.selectedItem }}
</template>
