/** The floor: no widget, only the requests or the decoding. */
export function mount(_root, { batch = 1, lanes = 3, chunked, decodeWidth }) {
  let queue;
  let made = 0;
  const inLanes = (work) =>
    Promise.all(
      Array.from({ length: lanes }, async () => {
        while (queue.length) await work(queue.splice(0, batch));
      }),
    ).then(() => {});

  function send(blobs) {
    const form = new FormData();
    for (const blob of blobs) form.append('file', blob);
    const xhr = new XMLHttpRequest();
    xhr.open('POST', '/discard');
    return new Promise((resolve) => ((xhr.onload = resolve), xhr.send(form)));
  }

  async function decode([file]) {
    // The decoder takes the nearest size that it has, which is one eighth.
    const data = await file.arrayBuffer();
    const decoder = new ImageDecoder({
      data,
      type: file.type,
      desiredWidth: decodeWidth / 8,
      desiredHeight: (decodeWidth * 0.75) / 8,
    });
    (await decoder.decode()).image.close();
    made++;
  }

  const slices = (file) =>
    Array.from({ length: Math.ceil(file.size / chunked) }, (_, index) =>
      file.slice(index * chunked, (index + 1) * chunked),
    );

  return {
    add(files) {
      queue = chunked ? files.flatMap(slices) : [...files];
      if (decodeWidth) void inLanes(decode);
    },
    upload: () => inLanes(send),
    thumbnails: () => made,
  };
}
