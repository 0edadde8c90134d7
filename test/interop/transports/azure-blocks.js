import { planChunks } from '/upload-zone/upload-zone.js';

/** `sign(file)` gives the blob's URL, with a shared access signature. */
export const azureBlocks = (sign) => ({
  begin(file) {
    const chunks = file.size ? planChunks(file.blob, 8 * 2 ** 20) : [];
    const missing = new Set(chunks);
    const idOf = ({ index }) => btoa(`${file.id}-${String(index).padStart(5, '0')}`);
    let url;
    return {
      async send(transfer) {
        url ??= await sign(file);
        await transfer.sendChunks([...missing], {
          url,
          send(_request, chunk, exchange) {
            const query = `comp=block&blockid=${encodeURIComponent(idOf(chunk))}`;
            return exchange({ url: `${url}&${query}`, method: 'PUT', body: chunk.blob });
          },
          confirm: (chunk) => missing.delete(chunk),
        });
        const list = chunks.map((chunk) => `<Latest>${idOf(chunk)}</Latest>`).join('');
        await transfer.send({
          url: `${url}&comp=blocklist`,
          method: 'PUT',
          headers: { 'x-ms-blob-content-type': file.type || 'application/octet-stream' },
          body: `<?xml version="1.0" encoding="utf-8"?><BlockList>${list}</BlockList>`,
        });
        return { url: url.split('?')[0] };
      },
    };
  },
});
