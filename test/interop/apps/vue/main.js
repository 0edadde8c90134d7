import { createApp, ref } from 'vue';
import { Uploader } from 'upload-zone/core';
import App from './App.vue';

createApp(App).mount('#app');
// For the test of a reactive proxy.
window.held = ref(new Uploader({ endpoint: '/uploads' }));
