import vue from '@vitejs/plugin-vue';

const isCustomElement = (tag) => tag.startsWith('upload-');

export default {
  plugins: [vue({ template: { compilerOptions: { isCustomElement } } })],
  server: { proxy: { '/uploads': process.env.BACK_END } },
};
