<script setup lang="ts">
import { computed, onMounted, reactive, ref, watchEffect } from 'vue';
import ExampleTools from './ExampleTools.vue';
import {
  attributesOf,
  CHOICES,
  COLOURS,
  FLAGS,
  markupOf,
  type Settings,
} from './playground-settings.js';
import StoredFiles from './StoredFiles.vue';

const settings = reactive<Settings>({
  flags: ['multiple'],
  choices: Object.fromEntries(Object.entries(CHOICES).map(([name, [first]]) => [name, first!])),
  theme: {},
});
const attributes = computed(() => attributesOf(settings));
const markup = computed(() => markupOf(attributes.value));
const [stage, code] = [ref<HTMLElement>(), ref<HTMLElement>()];
const copied = ref('');

onMounted(() => {
  const zone = stage.value!.appendChild(document.createElement('upload-zone'));
  watchEffect(() => {
    for (const name of zone.getAttributeNames())
      if (!(name in attributes.value)) zone.removeAttribute(name);
    for (const [name, value] of Object.entries(attributes.value)) zone.setAttribute(name, value);
  });
});

function setTheme(name: string, { target }: Event, unit = ''): void {
  settings.theme[name] = (target as HTMLInputElement).value + unit;
}

async function copy(): Promise<void> {
  // Plain http has no clipboard, so there the user copies the selection.
  getSelection()?.selectAllChildren(code.value!);
  if (!navigator.clipboard) return;
  await navigator.clipboard.writeText(markup.value);
  copied.value = markup.value;
}
</script>

<template>
  <div class="example">
    <div class="live vp-raw">
      <ExampleTools :stage="stage" />
      <div ref="stage" class="stage"></div>
    </div>
    <div class="settings">
      <fieldset>
        <legend>Attributes</legend>
        <label v-for="flag in FLAGS" :key="flag" class="flag">
          <input v-model="settings.flags" type="checkbox" :value="flag" />{{ flag }}
        </label>
        <label v-for="(values, name) in CHOICES" :key="name">
          {{ name }}
          <select v-model="settings.choices[name]" :aria-label="name">
            <option v-for="value in values" :key="value">{{ value }}</option>
          </select>
        </label>
      </fieldset>
      <fieldset>
        <legend>Theme</legend>
        <label v-for="(colour, name) in COLOURS" :key="name">
          {{ name }}
          <input
            type="color"
            :value="settings.theme[name] ?? colour"
            @input="setTheme(name, $event)"
          />
        </label>
        <label>
          radius
          <input
            type="range"
            max="30"
            :value="parseInt(settings.theme.radius ?? '12')"
            @input="setTheme('radius', $event, 'px')"
          />
        </label>
      </fieldset>
      <pre tabindex="0"><code ref="code">{{ markup }}</code></pre>
      <button @click="copy">{{ copied === markup ? 'Copied' : 'Copy the HTML' }}</button>
    </div>
  </div>
  <StoredFiles />
</template>
