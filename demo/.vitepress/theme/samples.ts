/** Draws a landscape. */
function picture(name: string, hue: number): Promise<File> {
  const [width, height] = [1600, 1200];
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const surface = canvas.getContext('2d')!;
  const sky = surface.createLinearGradient(0, 0, 0, height * 0.7);
  sky.addColorStop(0, `hsl(${hue} 70% 55%)`);
  sky.addColorStop(1, `hsl(${hue + 170} 90% 80%)`);
  surface.fillStyle = sky;
  surface.fillRect(0, 0, width, height);
  surface.fillStyle = '#fff6d8';
  surface.arc(width * 0.6, height * 0.35, height * 0.1, 0, 2 * Math.PI);
  surface.fill();
  for (const ridge of [0, 1, 2]) {
    surface.beginPath();
    surface.moveTo(0, height);
    for (let x = 0; x <= width; x += 8) {
      const wave = Math.sin((x / width) * (9 - 2 * ridge) + hue + 2 * ridge);
      surface.lineTo(x, height * (0.58 + 0.13 * ridge + 0.07 * wave));
    }
    surface.lineTo(width, height);
    surface.fillStyle = `hsl(${hue + 10} 35% ${45 - 13 * ridge}%)`;
    surface.fill();
  }
  return new Promise((resolve) =>
    canvas.toBlob((blob) => resolve(new File([blob!], name, { type: 'image/jpeg' })), 'image/jpeg'),
  );
}

/** Its date is fixed, so that it is the same file after a reload. */
function filler(name: string, size: number): File {
  return new File([new Uint32Array(size / 4).map((_, at) => at)], name, { lastModified: 0 });
}

/** Files that suit a zone. Where it has a size limit, one is over that. */
export async function samplesFor(zone: Element | null, large: boolean): Promise<File[]> {
  if (large) return [filler('backup.zip', 48e6)];
  const first = await picture('mountains.jpg', 210);
  if (!zone?.hasAttribute('multiple')) return [first];
  const files = [first, await picture('sunset.jpg', 330)];
  if (zone.getAttribute('accept') !== 'image/*') files.push(filler('report.pdf', 6e6));
  if (zone.hasAttribute('max-file-size')) files.push(filler('scans.pdf', 24e6));
  return files;
}
