<script setup>
import Rows from './rows.vue'

defineProps(['box', 'markup'])
</script>

<template>
  <template v-if="markup.lines">
    <div v-for="line in box.lines" :key="line.index" v-bind="box.getLineProps(line)">
      <Rows :box="box" :rows="line.rows" :markup="markup" />
    </div>
  </template>
  <Rows v-else :box="box" :rows="box.rows" :markup="markup" />
</template>
