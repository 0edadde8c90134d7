// For the unit tests, which run in the browser.

export const textFile = (name, content = name, options = {}) =>
  new File([content], name, { lastModified: 1, ...options });

export const sized = (name, size) =>
  textFile(
    name,
    Uint8Array.from({ length: size }, (_, at) => (at * 7 + (at >> 8)) % 256),
  );

export const bytesOf = async (blob) => new Uint8Array(await blob.arrayBuffer());

/** Lets everything that is already due run. */
export const nextTask = () =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = resolve;
    port2.postMessage(0);
  });

export async function until(check) {
  for (const end = performance.now() + 20_000; performance.now() < end; await nextTask()) {
    const result = await check();
    if (result) return result;
  }
  throw new Error(`Gave up waiting for ${check}`);
}

export const never = () => new Promise(() => {});

export const QUADRANTS = ['#f00', '#0f0', '#00f', '#ff0'];

/** A picture with a colour in each quarter, from top left to bottom right. */
export async function picture({
  name = 'a.jpg',
  width = 400,
  height = 200,
  type = 'image/jpeg',
  colours = QUADRANTS,
} = {}) {
  const canvas = new OffscreenCanvas(width, height);
  const surface = canvas.getContext('2d');
  colours.forEach((colour, index) => {
    surface.fillStyle = colour;
    surface.fillRect(((index % 2) * width) / 2, ((index >> 1) * height) / 2, width / 2, height / 2);
  });
  return new File([await canvas.convertToBlob({ type })], name, { type });
}

/** The size and the four colours of a picture, as the browser shows it. */
export async function look(source) {
  const bitmap = await createImageBitmap(source);
  const { width, height } = bitmap;
  const surface = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
  surface.drawImage(bitmap, 0, 0);
  const colours = [0, 1, 2, 3].map((index) => {
    const [r, g, b, a] = surface.getImageData(
      width * (0.25 + (index % 2) / 2),
      height * (0.25 + (index >> 1) / 2),
      1,
      1,
    ).data;
    return a < 128
      ? 'transparent'
      : `#${[r, g, b].map((value) => (value > 127 ? 'f' : '0')).join('')}`;
  });
  return { width, height, colours };
}
