<script setup lang="ts">
import type { FileRecord } from 'upload-zone/core';
import { onMounted, onUnmounted, ref } from 'vue';

const SHOWN = 20;
const files = ref<FileRecord[]>([]);

/** By XHR, which the simulated server answers too. */
function request(method: string, url: string): Promise<string> {
  const xhr = new XMLHttpRequest();
  xhr.open(method, url);
  return new Promise((resolve) => {
    xhr.onload = () => resolve(xhr.responseText);
    xhr.send();
  });
}

async function refresh(): Promise<void> {
  const all: FileRecord[] = [];
  for (let url: string | undefined = '/uploads?limit=1000'; url;) {
    const page: { files: FileRecord[]; next?: string } = JSON.parse(await request('GET', url));
    all.push(...page.files);
    url = page.next;
  }
  files.value = all.reverse().slice(0, SHOWN);
}

onMounted(() => {
  document.addEventListener('upload-complete', refresh);
  void refresh();
});
onUnmounted(() => document.removeEventListener('upload-complete', refresh));
</script>

<template>
  <h2>The latest stored files</h2>
  <ul class="stored vp-raw">
    <li v-for="{ id, name, url } in files" :key="id">
      <a :href="url" :download="name">{{ name }}</a>
      <button :aria-label="`Delete ${name}`" @click="request('DELETE', url).then(refresh)">
        Delete
      </button>
    </li>
    <li v-if="!files.length">Nothing yet.</li>
  </ul>
</template>
