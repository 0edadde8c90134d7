<script setup lang="ts">
import { onUnmounted, ref, watch } from 'vue';
import { COOKIE, NETWORKS } from '../../server/network.js';
import { samplesFor } from './samples.js';

const props = defineProps<{ stage?: HTMLElement; large?: boolean }>();
const simulated = import.meta.env.PROD;
const network = ref('good');

function useNetwork(name: string): void {
  document.cookie = `${COOKIE}=${name}; path=/`;
}
watch(network, useNetwork);
if (!import.meta.env.SSR) useNetwork('good');
onUnmounted(() => useNetwork('good'));

async function addSamples(): Promise<void> {
  const zone = props.stage!.querySelector('upload-zone');
  const files = await samplesFor(zone, !!props.large);
  if (zone) return void zone.addFiles(files);
  // WebUploader's picker.
  const input = props.stage!.querySelector('input')!;
  const transfer = new DataTransfer();
  for (const file of files) transfer.items.add(file);
  input.files = transfer.files;
  input.dispatchEvent(new Event('change'));
}
</script>

<template>
  <div class="tools">
    <button @click="addSamples">Add sample files</button>
    <label v-if="large">
      Network
      <select v-model="network">
        <option v-for="name in NETWORKS" :key="name">{{ name }}</option>
      </select>
    </label>
    <small v-if="simulated"
      >Uploads go to a simulated server in this page. Nothing leaves your browser.</small
    >
    <small v-else>Uploads go to the real receiver, on this machine.</small>
  </div>
</template>
