import express from 'express';
import multer from 'multer';
import { createReceiver } from 'upload-zone/receiver';

export function createApp(dir) {
  const app = express();
  app.use(express.json());

  // Without defParamCharset, multer reads names as Latin-1.
  const upload = multer({ dest: dir, defParamCharset: 'utf8' });
  app.post('/multer', upload.single('file'), ({ file }, res) => {
    res.json({ id: file.filename, name: file.originalname });
  });

  // Serves /api/uploads.
  app.use('/api', createReceiver({ dir: `${dir}/receiver` }));
  return app;
}
