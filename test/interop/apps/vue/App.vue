<script setup>
import { ref } from 'vue';
import 'upload-zone';

const ids = ref([]);
const headers = { 'x-token': 'secret' };
</script>

<template>
  <upload-zone
    v-model="ids"
    :headers.prop="headers"
    endpoint="/uploads"
    protocol="resumable"
    multiple
  />
  <output>{{ ids.join() }}</output>
  <button @click="ids = []">Empty</button>
</template>
