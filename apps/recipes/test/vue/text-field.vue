<script setup>
defineOptions({inheritAttrs: false})
</script>

<template>
  <span><input v-bind="$attrs" /></span>
</template>
