<script setup lang="ts">
import { withBase } from 'vitepress';
import { onMounted, ref } from 'vue';
import ExampleTools from './ExampleTools.vue';

const props = defineProps<{ html: string; js: string; large?: boolean }>();
const stage = ref<HTMLElement>();
const ready = ref(false);

/** The examples take the library from /upload-zone/, which here is below the site's base. */
function sourceOf(encoded: string): string {
  return decodeURIComponent(encoded).replace(
    /\/upload-zone\//g,
    location.origin + withBase('/upload-zone/'),
  );
}

onMounted(async () => {
  await customElements.whenDefined('upload-zone');
  // Unlike innerHTML, this runs its scripts.
  const content = document.createRange().createContextualFragment(sourceOf(props.html));
  const loads = Array.from(
    content.querySelectorAll('script'),
    (script) => new Promise((resolve) => (script.onload = resolve)),
  );
  stage.value?.append(content);
  await Promise.all(loads);
  if (props.js && stage.value) {
    const url = URL.createObjectURL(new Blob([sourceOf(props.js)], { type: 'text/javascript' }));
    await import(/* @vite-ignore */ url);
    URL.revokeObjectURL(url);
  }
  ready.value = true;
});
</script>

<template>
  <div class="example" :data-ready="ready">
    <div class="live vp-raw">
      <ExampleTools :stage="stage" :large="large" :inert="!ready || undefined" />
      <div ref="stage" class="stage"></div>
    </div>
    <div class="code"><slot /></div>
  </div>
</template>
