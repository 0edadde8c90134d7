import { decodeHeic } from './decode-heic.js';

onmessage = async ({ data }: MessageEvent<Blob>) => {
  try {
    const pixels = await decodeHeic(data);
    postMessage({ pixels }, { transfer: [pixels] });
  } catch (error) {
    postMessage({ error: String(error) });
  }
};
// libheif decodes in a timer, where running out of memory would leave the job unanswered.
onunhandledrejection = ({ reason }) => postMessage({ error: String(reason) });
