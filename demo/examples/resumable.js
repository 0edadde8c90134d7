const zone = document.querySelector('#large');
const map = document.querySelector('#chunks');
const { uploader } = zone;

// The demo's server acts out what this header asks for.
uploader.setOptions({
  retries: Infinity,
  shouldRetry: (error) => error.retryable && 500,
  headers() {
    const on = document.querySelectorAll('#network :checked');
    const faults = [...on].map((box) => box.value);
    return { 'x-demo-network': faults.join() || 'good' };
  },
});

const CELLS = 120;
function paint({ file, chunk }, state) {
  const at = (byte) => Math.round((byte / file.size) * CELLS);
  const cells = [...map.children];
  for (const cell of cells.slice(at(chunk.start), at(chunk.end))) {
    cell.className = state;
  }
}
uploader.on('add', () => (map.innerHTML = '<i></i>'.repeat(CELLS)));
uploader.hook('before-send', (sending) => paint(sending, 'sent'));
uploader.on('chunk', (stored) => paint(stored, 'stored'));
uploader.on('success', () => {
  for (const cell of map.children) cell.className = 'stored';
});

document.querySelector('#sample').onclick = () => {
  const bytes = new Uint32Array(12e6).map((_, at) => at);
  const options = { lastModified: 0 };
  zone.addFiles([new File([bytes], 'sample.bin', options)]);
};
