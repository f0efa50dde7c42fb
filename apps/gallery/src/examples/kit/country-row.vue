<script setup lang="ts">
import type {Row} from '@detent/vue'
import type {Country} from '../data/countries'
import {piecesOf} from './label-pieces'

defineProps<{row: Row<Country>}>()
</script>

<template>
  <template v-if="row.kind === 'item'">
    <span class="flag" aria-hidden="true">{{ row.item.flag }}</span>
    <span class="name">
      <template v-for="({text, isMatch}, index) in piecesOf(row)" :key="index">
        <mark v-if="isMatch">{{ text }}</mark>
        <template v-else>{{ text }}</template>
      </template>
    </span>
  </template>
</template>
