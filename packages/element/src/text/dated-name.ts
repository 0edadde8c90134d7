import { randomId } from '@upload-zone/common';

/** Such as photo-20310214-093005.jpg, in local time. */
export function datedName(stem: string, extension: string, ending = ''): string {
  const local = new Date(Date.now() - new Date().getTimezoneOffset() * 60_000).toISOString();
  const time = local.slice(0, 19).replace(/[-:]/g, '').replace('T', '-');
  return `${stem}-${time}${ending}.${extension}`;
}

/** Browsers give every screenshot and camera photo one name, which Firefox translates. */
const GENERIC =
  /^(image[nm]?|immagine|grafik|afbeelding|obraz|bild|изображение|图片|圖片|画像|이미지)\.(\w+)$/i;
/** An older file has been saved under that name by someone. */
const FRESH_MS = 60_000;

/** A picture that was made just now gets a name of its own, since many servers store by name. */
export function withOwnName(file: File): File {
  const [, stem, extension] = GENERIC.exec(file.name) ?? [];
  if (!stem || Date.now() - file.lastModified > FRESH_MS) return file;
  return new File([file], datedName(stem, extension!, `-${randomId().slice(0, 4)}`), file);
}
