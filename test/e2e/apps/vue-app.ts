import 'upload-zone';
import { createApp } from 'vue';

const app = createApp({
  data: () => ({ round: 0, done: '' }),
  template: `
    <upload-zone :key="round" endpoint="/uploads" multiple max-file-size="1MB" :fields="{ round }"
      @upload-success="done = $event.detail.file.name"></upload-zone>
    <p data-testid="done">{{ done }}</p>
    <button @click="round++">Remount</button>`,
});
app.config.compilerOptions.isCustomElement = (tag) => tag.startsWith('upload-');
app.mount('main');
