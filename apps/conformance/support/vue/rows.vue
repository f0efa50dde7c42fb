<script setup>
import MemoRow from './memo-row.vue'

defineProps(['box', 'rows', 'markup'])
</script>

<template>
  <template v-for="row in rows" :key="row.key">
    <a v-if="markup.links" v-bind="box.getRowProps(row)" :href="`#${row.label}`">{{ row.label }}</a>
    <MemoRow v-else-if="markup.memoRows" :store="box.store" :row="row" :report="markup.onRowRender" />
    <component :is="markup.lines ? 'div' : 'li'" v-else v-bind="box.getRowProps(row)">
      <span v-if="markup.chevrons && 'expanded' in row" v-bind="box.getGroupToggleProps(row)">▸</span>{{ row.label }}</component>
  </template>
</template>
