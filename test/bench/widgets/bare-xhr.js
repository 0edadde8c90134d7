/** The floor: three requests at a time, and no widget. */
export function mount(_root, { batch = 1 }) {
  let queue;
  async function lane() {
    while (queue.length) {
      const form = new FormData();
      for (const file of queue.splice(0, batch)) form.append('file', file);
      const xhr = new XMLHttpRequest();
      xhr.open('POST', '/discard');
      await new Promise((resolve) => ((xhr.onload = resolve), xhr.send(form)));
    }
  }
  return {
    add: (files) => (queue = [...files]),
    upload: () => Promise.all([lane(), lane(), lane()]).then(() => {}),
  };
}
