<script setup>
import {ref} from 'vue'
import ModelSelect from '../../src/vue/model-select.vue'

const items = [{label: 'Apple'}, {label: 'Banana'}]
const value = ref()
</script>

<template>
  <form>
    <ModelSelect v-model="value" :items="items" label="Fruit" name="fruit" />
    <output>{{ value?.label }}</output>
    <button type="button" @click="value = items[0]">First</button>
    <button type="button" @click="value = undefined">None</button>
  </form>
</template>
