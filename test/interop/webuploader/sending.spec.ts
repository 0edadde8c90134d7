/* global WebUploader, $ */
import { alike, tags } from './rig.js';

/** 0.1.8 mixes such fields up. So can 0.1.6 once a reply has come, so the server holds its replies. */
const RACY_IN_LATEST = { npmOnly: true };

const CHUNKED = [
  ['0', '012'],
  ['1', '345'],
  ['2', '678'],
  ['3', '9'],
];

for (const jquery of ['jquery', 'jquery3']) {
  alike(
    `fields, headers and a URL that before-send sets go with its own block (${jquery})`,
    async ({ make, send, seen }) => {
      WebUploader.Uploader.register({
        beforeSend({ chunk }) {
          this.options.formData.part = chunk;
          this.owner.option('headers', { 'X-Part': chunk });
          this.options.server = `/upload/${chunk}`;
          return $.Deferred().resolve().promise();
        },
      });
      void send(
        await make({ chunked: true, chunkSize: 3, threads: 4, formData: { hold: 1 } }),
        'a',
      );
      return (await seen(4))
        .map(({ fields, text, headers, path }) => [fields.part, text, headers['x-part'], path])
        .sort();
    },
    CHUNKED.map(([part, text]) => [part, text, part, `/upload/${part}`]),
    { before: tags(`/modules/${jquery}/dist/jquery.js`), ...RACY_IN_LATEST },
  );
}

alike(
  'a field that is set just after the hook resolves still goes',
  async ({ make, send, seen, later }) => {
    WebUploader.Uploader.register({
      beforeSend({ chunk }) {
        return later((deferred) => {
          deferred.resolve();
          this.options.formData.part = chunk;
        });
      },
    });
    await send(await make({ chunked: true, chunkSize: 3, threads: 1 }), 'a');
    return (await seen()).map(({ fields, text }) => [fields.part, text]);
  },
  CHUNKED,
);

alike(
  'fields that are set for a file stay with all its blocks',
  async ({ make, send, seen }) => {
    WebUploader.Uploader.register({
      beforeSendFile(file) {
        this.options.formData.hooked = file.name;
      },
    });
    const uploader = await make({ chunked: true, chunkSize: 6, threads: 4, formData: { hold: 1 } });
    uploader.on('uploadStart', (file) => void (uploader.options.formData.heard = file.name));
    void send(uploader, 'a', 'b');
    return (await seen(4)).map(({ fields }) => fields.name + fields.hooked + fields.heard).sort();
  },
  ['aaa', 'aaa', 'bbb', 'bbb'],
  RACY_IN_LATEST,
);

alike(
  'prepareNextFile starts a file early only beside one of several blocks',
  async ({ make, send }) => {
    const logs = [];
    for (const chunked of [false, true]) {
      const uploader = await make({ chunked, chunkSize: 4, threads: 1, prepareNextFile: true });
      await send(uploader, 'a', 'b');
      logs.push(uploader.log(/uploadStart b|uploadSuccess a/));
    }
    return logs;
  },
  [
    ['uploadSuccess a', 'uploadStart b'],
    ['uploadStart b', 'uploadSuccess a'],
  ],
);

alike(
  'uploadBeforeSend works on copies, drops what is undefined, and can rename',
  async ({ make, send, seen }) => {
    const uploader = await make({ threads: 1, formData: { none: undefined, empty: null } });
    uploader.on('uploadBeforeSend', (block, data, headers) => {
      const { name } = block.file;
      uploader.options.formData.previous = name;
      block.transport.options.formData[`own-${name}`] = 1;
      block.transport.append('appended', name);
      block.transport.setRequestHeader('X-Set', name);
      Object.assign(data, { missing: undefined, name: 'field' });
      headers['X-Missing'] = undefined;
      block.file.name = `${name}.renamed`;
    });
    await send(uploader, 'a', 'b');
    const [, { fields, headers, filename }] = await seen();
    const { id: _id, type: _type, size: _size, lastModifiedDate: _date, ...rest } = fields;
    return [rest, headers, filename];
  },
  [
    { empty: 'null', previous: 'a', 'own-b': '1', appended: 'b', name: 'field' },
    { 'x-set': 'b' },
    'b.renamed',
  ],
);

alike(
  'a binary upload has lists and objects in its query as jQuery writes them',
  async ({ make, send, seen }) => {
    const formData = { tags: ['x', 'y'], by: { id: 1 }, rows: [{ n: 2 }], now: () => 3, no: null };
    await send(await make({ sendAsBinary: true, formData }), 'a');
    return (await seen())[0].query.split('&id=')[0];
  },
  'tags[]=x&tags[]=y&by[id]=1&rows[0][n]=2&now=3&no=',
);

alike(
  'a block has its reply, and a file has its blocks until uploadComplete',
  async ({ make, send }) => {
    const uploader = await make({ chunked: true, chunkSize: 5, threads: 1 });
    const found = [];
    uploader.on('uploadAccept', ({ transport, file }) => {
      found.push([transport.getStatus(), transport.getResponse(), file.remaning]);
    });
    uploader.on('uploadSuccess uploadComplete', (file) => void found.push(file.blocks?.length));
    await send(uploader, 'a');
    return found;
  },
  [[200, '{"ok":1}', 2], [200, '{"ok":1}', 1], 2, undefined],
);

alike(
  'successNum stays after removeFile, and the page can adjust the counters',
  async ({ make, send }) => {
    const uploader = await make();
    await send(uploader, 'a', 'b');
    const [a, b] = uploader.getFiles();
    uploader.removeFile(a);
    uploader.removeFile(b, true);
    const { successNum, cancelNum } = uploader.getStats();
    uploader.request('get-stats').numOfSuccess--;
    const adjusted = uploader.getStats().successNum;
    uploader.reset();
    return [successNum, cancelNum, adjusted, uploader.getStats().successNum, b.getStatus()];
  },
  [2, 2, 1, 0, undefined],
);

alike(
  'uploadFinished follows a reset in uploadComplete, and the next round works',
  async ({ make, send }) => {
    const uploader = await make();
    uploader.on('uploadComplete', () => void uploader.reset());
    await send(uploader, 'a');
    await send(uploader, 'a');
    return [uploader.log(/^(uploadSuccess|reset|stop|uploadFin)/), uploader.isInProgress()];
  },
  [[1, 2].flatMap(() => ['uploadSuccess a', 'reset', 'stopUpload', 'uploadFinished']), false],
);

alike(
  'a reset in mid-upload brings no uploadFinished',
  async ({ make, send, seen, settle }) => {
    const uploader = await make({ formData: { hold: 1 } });
    void send(uploader, 'a');
    await seen(1);
    await settle();
    uploader.reset();
    await settle();
    return [uploader.log(/^(reset|stop|uploadFin)/), (await seen())[0].aborted];
  },
  [['reset', 'stopUpload'], true],
);

for (const [version, events] of [
  ['0.1.8', ['startUpload', 'stopUpload a', 'startUpload a']],
  ['0.1.6', ['startUpload']],
]) {
  alike(
    `stopping and starting one file, in ${version}`,
    async ({ make, send, seen, release }) => {
      const uploader = await make({ formData: { hold: 1 } });
      const finished = send(uploader, 'a', 'b');
      await seen(2);
      const [a, b] = uploader.getFiles();
      uploader.stop(a);
      const paused = [a.getStatus(), b.getStatus(), uploader.getStats().interruptNum];
      uploader.upload(a.id);
      await release();
      await finished;
      return [paused, uploader.log(/^st/), uploader.getStats().successNum];
    },
    [['interrupt', 'progress', 1], events, 2],
    { version },
  );
}

alike(
  'a paused file stays paused when auto starts another',
  async ({ make, file, next, seen, settle }) => {
    const uploader = await make({ auto: true, formData: { hold: 1 } });
    uploader.addFiles(file('a'));
    await seen(1);
    const [a] = uploader.getFiles();
    uploader.stop(a);
    uploader.option('formData', { hold: '' });
    uploader.addFiles(file('b'));
    await next(uploader, 'uploadSuccess');
    await settle();
    return [a.getStatus(), (await seen()).map(({ filename }) => filename)];
  },
  ['interrupt', ['a', 'b']],
);

alike(
  'stop() holds a file that is being prepared',
  async ({ make, send, next, seen, settle }) => {
    const gate = WebUploader.Deferred();
    WebUploader.Uploader.register({ beforeSendFile: () => gate.promise() });
    const uploader = await make();
    void send(uploader, 'a');
    const [a] = await next(uploader, 'uploadStart');
    uploader.stop();
    gate.resolve();
    await settle();
    const held = [a.getStatus(), (await seen()).length];
    await send(uploader);
    return [held, a.getStatus(), (await seen()).length];
  },
  [['interrupt', 0], 'complete', 1],
);

alike(
  'a pause during before-send neither repeats the hook nor sends early',
  async ({ make, send, seen, settle }) => {
    const [called, gate] = [WebUploader.Deferred(), WebUploader.Deferred()];
    let calls = 0;
    WebUploader.Uploader.register({
      beforeSend() {
        called.resolve(calls++);
        return gate.promise();
      },
    });
    const uploader = await make();
    const finished = send(uploader, 'a');
    await called;
    uploader.stop(true);
    uploader.upload();
    await settle();
    uploader.stop(true);
    gate.resolve();
    await settle();
    const early = uploader.log(/BeforeSend/);
    uploader.upload();
    await finished;
    return [calls, early, (await seen()).length];
  },
  [1, [], 1],
  { version: '0.1.8' },
);

alike(
  'a status that the page sets stops the blocks that are left',
  async ({ make, send, seen }) => {
    const uploader = await make({ chunked: true, chunkSize: 3, threads: 1 });
    uploader.once('uploadAccept', ({ file }) => void file.trigger('error', 'quota'));
    await send(uploader, 'a');
    const [a] = uploader.getFiles();
    return [a.getStatus(), a.statusText, (await seen()).length, uploader.log(/Success/)];
  },
  ['error', 'quota', 1, []],
);

alike(
  'a file that was skipped and is retried is really sent',
  async ({ make, file, next, seen }) => {
    const uploader = await make();
    uploader.addFiles(file('a'));
    const [a] = uploader.getFiles();
    uploader.skipFile(a, 'error');
    uploader.retry(a, true);
    const waiting = [a.getStatus(), uploader.isInProgress()];
    uploader.upload();
    await next(uploader, 'uploadFinished');
    return [waiting, (await seen()).map(({ text }) => text)];
  },
  [['queued', false], ['0123456789']],
);

alike(
  'skipFile and a rejection in before-send are an instant upload',
  async ({ make, send, seen, later }) => {
    WebUploader.Uploader.register({
      beforeSend({ file }) {
        return later((deferred) => {
          this.owner.skipFile(file);
          deferred.reject();
        });
      },
    });
    const uploader = await make();
    await send(uploader, 'a');
    return [uploader.log(/Skip|Success|Error/), await seen()];
  },
  [['uploadSkip a', 'uploadSuccess a'], []],
);

alike(
  'auto and the picker do not call the methods that a page has replaced',
  async ({ make, file, next, settle }) => {
    const uploader = await make({ auto: true });
    const calls = [];
    for (const name of ['upload', 'cancelFile', 'addFile', 'getFile', 'getFiles', 'reset', 'stop'])
      uploader[name] = () => calls.push(name);
    uploader.addFiles(file('a'));
    const [a] = await next(uploader, 'uploadSuccess');
    uploader.removeFile(a);
    await settle();
    uploader.destroy();
    return calls;
  },
  [],
);

alike(
  'a destroyed uploader takes nothing',
  async ({ make, file, seen, settle }) => {
    const heard = [];
    const uploader = await make({ auto: true, onFileQueued: () => heard.push('fileQueued') });
    uploader.destroy();
    uploader.addFiles(file('a'));
    uploader.upload();
    await settle();
    return [uploader.log(/^(?!ready)/), heard, await seen()];
  },
  [['reset'], [], []],
);

alike(
  'a 5xx is retried after chunkRetryDelay, and block.options apply',
  async ({ make, send, seen }) => {
    WebUploader.Uploader.register({
      beforeSend(block) {
        block.options = { server: '/other', formData: { status: 503 } };
      },
    });
    const options = { chunked: true, chunkSize: 5, threads: 1, chunkRetry: 1, chunkRetryDelay: 1 };
    const uploader = await make(options);
    await send(uploader, 'a');
    return [(await seen()).map(({ path }) => path), uploader.log(/Error/)];
  },
  [['/other', '/other'], ['uploadError a server 503 Service Unavailable']],
  { version: '0.1.8' },
);
