import { serve } from '../workers/serve.js';
import { decodeHeic } from './decode-heic.js';

serve(
  (blob: Blob) =>
    new Promise((resolve, reject) => {
      // libheif decodes in a timer, where running out of memory would leave the job unanswered.
      onunhandledrejection = ({ reason }) => reject(new Error(reason));
      decodeHeic(blob).then(resolve, reject);
    }),
);
