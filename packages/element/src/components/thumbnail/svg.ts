/** It is drawn on the page, where a larger one could hold everything up. */
const LARGEST = 5e6;

/**
 * Draws it into a box of this side. As an image it runs no script and loads nothing, and only its
 * pixels are kept: its address, opened in a tab, would be a page of this origin.
 */
export async function drawSvg(file: File, side: number): Promise<HTMLCanvasElement> {
  if (file.size > LARGEST) throw new RangeError('The drawing is too large to show.');
  const src = URL.createObjectURL(file.slice(0, file.size, 'image/svg+xml'));
  try {
    const image = Object.assign(new Image(), { src });
    await image.decode();
    const [wide, high] = [image.naturalWidth || side, image.naturalHeight || side];
    const [width, height] = [wide, high].map((length) =>
      Math.ceil((length * side) / Math.max(wide, high)),
    );
    const canvas = Object.assign(document.createElement('canvas'), { width, height });
    const surface = canvas.getContext('2d')!;
    // Most are black lines on nothing.
    surface.fillStyle = '#fff';
    surface.fillRect(0, 0, side, side);
    surface.drawImage(image, 0, 0, canvas.width, canvas.height);
    return canvas;
  } finally {
    URL.revokeObjectURL(src);
  }
}
