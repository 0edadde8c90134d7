import { planChunks } from '/upload-zone/upload-zone.js';

export const sessions = {
  begin(file) {
    let url, response;
    return {
      async send(transfer) {
        url ??= (
          await transfer.send({
            url: transfer.endpoint(),
            headers: {
              'Content-Type': 'application/json',
              'X-Upload-Content-Length': String(file.size),
              'X-Upload-Content-Type': file.type || 'application/octet-stream',
            },
            body: JSON.stringify({ name: file.name, lastModified: file.source.lastModified }),
          })
        ).headers.location;

        // A 308 says how many bytes the server has. A 200 ends the upload.
        const offsetOf = (sending) =>
          sending.then(
            ({ body }) => ((response = body), file.size),
            (error) => {
              if (error.status !== 308) throw error;
              return Number(/=0-(\d+)$/.exec(error.headers.range)?.[1] ?? -1) + 1;
            },
          );
        const ask = { url, method: 'PUT', headers: { 'Content-Range': `bytes */${file.size}` } };
        let offset = await transfer.send(ask, offsetOf);
        while (!response) {
          transfer.setConfirmed(offset);
          const range = [offset, Math.min(file.size, offset + 8 * 2 ** 20)];
          let tried = false;
          await transfer.sendChunks(planChunks(file.blob, Infinity, [range]), {
            url,
            send({ headers }, { start, end, blob: body }, exchange) {
              // After a failure, the server may have any part of the chunk.
              if (tried)
                return offsetOf(exchange({ ...ask, headers: { ...headers, ...ask.headers } }));
              tried = true;
              headers['Content-Range'] = `bytes ${start}-${end - 1}/${file.size}`;
              return offsetOf(exchange({ url, method: 'PUT', headers, body }));
            },
            confirm: (_chunk, next) => (offset = next),
          });
        }
        return response;
      },
    };
  },
};
