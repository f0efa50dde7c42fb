<script setup>
defineProps(['box', 'items', 'labelOf'])
</script>

<template>
  <div v-bind="box.getTagGroupProps()">
    <span v-for="(item, index) in items" :key="box.store.getOptions().itemToKey(item)" v-bind="box.getTagProps({item, index})">{{ labelOf(item) }}<button v-bind="box.getTagRemoveProps({item, index})">×</button></span>
  </div>
</template>
