<script setup lang="ts">
const props = defineProps<{ orders: Order[] }>();
</script>

<template>
  <!-- {{ inComment }} -->
  <h1 :title="`Größe ${size}`" :id class=plain v-bind="rest" @click="count++; save($event)">{{ a <b ? '</h1>' : c }}</h1>
  <order-row v-for="({ id, lines = [] }, key, at) in props.orders" :key="id" v-model:size.number="sizes[at]" @close="close" />
  <template v-if="a > 1" #[name]="{ row }: Slot">{{ row }}</template>
  <p v-else-if='b' v-show=c :[attribute].prop="d" v-on="handlers" v-focus:now="(e) /* why */">{{
    long
  }}</p>
  <pre v-pre>{{ notCode }}<b :a="notCode" /></pre>
  <textarea><b :a="notCode">{{ code }}</textarea>
  <i v-for="n of 3" @[event]="() => { n > 1 }"><br>{{ n }}</i>
</template>

<style>p { color: v-bind(colour); }</style>
