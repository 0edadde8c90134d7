// Or: <script src="dist/browser/webuploader.js"></script>
import WebUploader from 'upload-zone/webuploader';

var uploader = WebUploader.create({
  swf: '/Uploader.swf',
  server: '/uploads',
  pick: '#picker',
  auto: true,
  chunked: true,
});

uploader.on('fileQueued', function (file) {
  var row = document.createElement('div');
  row.id = file.id;
  row.textContent = file.name;
  document.getElementById('wu-list').append(row);

  uploader.makeThumb(file, function (error, src) {
    if (error) return;
    var image = new Image(55, 55);
    image.alt = '';
    image.src = src;
    row.prepend(image);
  });
});

uploader.on('uploadSuccess', function (file) {
  document.getElementById(file.id).append(': uploaded');
});
