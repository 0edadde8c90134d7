// As much of the receiver as the examples use, in the page's memory.

import type { FileRecord } from 'upload-zone/core';
import type { Answer } from './example-routes.js';

type Md5 = (blob: Blob) => Promise<string>;
/** The pieces of an unfinished file, by offset or by index. */
type Pieces = Map<number, Blob>;

const ok = (body: unknown): Answer => ({ status: 200, body });
const inOrder = (pieces: Pieces): [number, Blob][] => [...pieces].sort(([a], [b]) => a - b);

export class SimulatedReceiver {
  readonly files = new Map<string, FileRecord>();
  readonly #unfinished = new Map<string, Pieces>();
  readonly #md5: Md5;
  #serial = 0;

  constructor(md5: Md5) {
    this.#md5 = md5;
  }

  async answer(method: string, { protocol, href, pathname }: URL, form: FormData): Promise<Answer> {
    if (protocol === 'blob:') {
      for (const { id, url } of this.files.values()) if (url === href) this.files.delete(id);
      return { status: 204 };
    }
    const [, , route, id, step] = pathname.split('/');
    if (method === 'GET') return ok({ files: [...this.files.values()] });
    if (method === 'DELETE') return { status: 204 };
    return route === 'resumable' ? this.#resumable(form, id, step) : this.#multipart(form);
  }

  async #multipart(form: FormData): Promise<Answer> {
    const parts = form.getAll('file') as File[];
    if (!form.has('chunks'))
      return ok({
        files: await Promise.all(parts.map((part) => this.#store(part.name, part))),
        fields: {},
      });
    const pieces = this.#piecesOf(String(form.get('id'))).set(Number(form.get('chunk')), parts[0]!);
    if (pieces.size < Number(form.get('chunks')))
      return { status: 202, body: { files: [], fields: {} } };
    const whole = new Blob(inOrder(pieces).map(([, piece]) => piece));
    return ok({ files: [await this.#store(String(form.get('name')), whole)], fields: {} });
  }

  async #resumable(form: FormData, id?: string, step?: string): Promise<Answer> {
    const meta = JSON.parse(String(form.get('meta')));
    const parts = form.getAll('file') as File[];
    if (!id)
      return ok({
        files: await Promise.all(parts.map((part, at) => this.#store(meta.files[at].name, part))),
      });
    const pieces = this.#piecesOf(id);
    if (step === 'chunks') pieces.set(meta.offset, parts[0]!);
    // Chunks may overlap, so each gives only what the ones before it lack.
    const received: [number, number][] = [];
    const bytes: Blob[] = [];
    for (const [start, piece] of inOrder(pieces)) {
      const last = received[received.length - 1];
      bytes.push(piece.slice(Math.max(0, (last?.[1] ?? 0) - start)));
      if (last && start <= last[1]) last[1] = Math.max(last[1], start + piece.size);
      else received.push([start, start + piece.size]);
    }
    const isWhole = step === 'finish' && String(received) === `0,${meta.size}`;
    return ok({
      received,
      sameSize: false,
      file: isWhole ? await this.#store(meta.name, new Blob(bytes)) : undefined,
    });
  }

  #piecesOf(id: string): Pieces {
    return this.#unfinished.get(id) ?? this.#unfinished.set(id, new Map()).get(id)!;
  }

  async #store(name: string, bytes: Blob): Promise<FileRecord> {
    // Typed as a download, so that its link never opens as a page of this site.
    const url = URL.createObjectURL(bytes.slice(0, bytes.size, 'application/octet-stream'));
    const file = {
      id: String(++this.#serial),
      name,
      size: bytes.size,
      type: bytes.type || 'application/octet-stream',
      md5: await this.#md5(bytes),
      url,
    };
    this.files.set(file.id, file);
    return file;
  }
}
