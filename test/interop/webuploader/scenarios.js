/* global WebUploader, $ */
// Pages as they are written for WebUploader. Each runs on the original and on the facade.

var log = (window.log = []);

function describe(value) {
  if (Array.isArray(value)) return '[' + value.map(describe) + ']';
  if (value && value.getStatus) return value.id + ':' + value.getStatus();
  if (value && value.file) return value.file.id + '#' + value.chunk + '/' + value.chunks;
  if (value && value._raw !== undefined) return value._raw;
  return /string|number/.test(typeof value) ? value : '';
}

function create(options) {
  var uploader = WebUploader.create(
    $.extend({ swf: '/Uploader.swf', server: '/upload', pick: '#picker', threads: 1 }, options),
  );
  var furthest = {};
  uploader.on('all', function (name, first, second) {
    // The npm build predates this event, and uploadError's later arguments.
    if (name === 'beforeFileQueuedCheckfileNumLimit') return;
    var values = name === 'uploadError' ? [first, second] : [].slice.call(arguments, 1);
    if (name === 'uploadStart') furthest[first.id] = 0;
    if (name === 'uploadProgress') {
      // How often progress is reported is up to the browser, and the facade's never falls.
      var rose = second > furthest[first.id];
      furthest[first.id] = Math.max(second, furthest[first.id]);
      if (!rose || log[log.length - 1].indexOf(name) === 0) return;
      values = [first];
    }
    log.push($.trim(name + ' ' + values.map(describe).join(' ')));
  });
  $('#start').on('click', function () {
    uploader.upload();
  });
  return (window.uploader = uploader);
}

window.scenarios = {
  list: function () {
    var uploader = create({
      formData: { album: '夏' },
      headers: { 'X-Token': 't' },
      fileVal: 'upload',
      compress: false,
    });
    uploader.on('fileQueued', function (file) {
      var $row = $('<li>')
        .text(file.name + ' ' + WebUploader.formatSize(file.size) + ' ' + file.ext)
        .appendTo('#list');
      uploader.makeThumb(
        file,
        function (error, src) {
          $row.append(error ? '<i>no preview</i>' : $('<img>').attr('src', src));
        },
        100,
        60,
      );
    });
    uploader.on('uploadBeforeSend', function (block, data, headers) {
      data.extra = block.total;
      headers['X-Name'] = block.file.id;
    });
  },

  compress: function () {
    create({ auto: true, server: '/uploads' });
  },

  dragAndPaste: function () {
    create({
      dnd: $('#area'),
      paste: document.body,
      disableGlobalDnd: true,
      auto: true,
      sendAsBinary: true,
    });
  },

  chunks: function () {
    var ask = function (action, data) {
      return $.ajax({ type: 'POST', url: '/check?action=' + action, data: data, dataType: 'json' });
    };
    WebUploader.Uploader.register(
      { 'before-send-file': 'checkFile', 'before-send': 'checkChunk', 'after-send-file': 'merge' },
      {
        checkFile: function (file) {
          var owner = this.owner;
          log.push('before-send-file ' + describe(file));
          return owner
            .md5File(file)
            .then(function (md5) {
              owner.option('formData', { fileMd5: (file.md5 = md5) });
              return ask('fileCheck', { fileMd5: md5 });
            })
            .then(function (reply) {
              if (reply.ifExist) owner.skipFile(file);
            });
        },
        checkChunk: function (block) {
          var deferred = WebUploader.Deferred();
          log.push('before-send ' + describe(block));
          this.owner
            .md5File(block.blob, 1, -1)
            .then(function (md5) {
              return ask('checkChunk', {
                fileMd5: block.file.md5,
                chunk: block.chunk,
                chunkSize: block.end - block.start,
                inner: md5,
              });
            })
            .done(function (reply) {
              deferred[reply.ifExist ? 'reject' : 'resolve']();
            });
          return deferred.promise();
        },
        merge: function (file, response) {
          log.push('after-send-file ' + describe(file) + describe(response));
          if (!file.skipped) return ask('mergeChunks', { fileMd5: file.md5, fileName: file.name });
        },
      },
    );
    create({ chunked: true, chunkSize: 1000, auto: true });
  },

  limits: function () {
    create({
      fileNumLimit: 3,
      fileSizeLimit: 250,
      fileSingleSizeLimit: 100,
      accept: { extensions: 'txt,c*', mimeTypes: 'text/*' },
    });
  },

  control: function () {
    create({ chunked: true, chunkSize: 1000, chunkRetry: 1, chunkRetryDelay: 1 }).on(
      'uploadAccept',
      function (_block, response) {
        return !response.error;
      },
    );
  },

  receiver: function () {
    create({ server: '/uploads', chunked: true, chunkSize: 100000, threads: 3, auto: true });
  },
};
