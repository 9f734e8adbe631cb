<script setup lang="ts">
import { ref } from 'vue';
const filter = ref('');
const owner = ref({ name: '' });
const heading = () => `By ${owner.value}`; // want "an object becomes the text"
</script>
<template>
  <SearchBox v-model="filter" :hint="`Nothing has ${filter}`" />
</template>
