import { UploadZone } from 'upload-zone';

document.querySelector('#sign-out').onclick = async () => {
  await UploadZone.forgetFiles();
  document.querySelector('#album').reset();
};
