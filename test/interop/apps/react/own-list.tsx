import { useUploader } from 'upload-zone/react';

export function OwnList() {
  const { uploader, files } = useUploader({ endpoint: '/uploads', manual: false });
  return (
    <div>
      <input
        type="file"
        aria-label="Own"
        onChange={({ target }) => uploader.add(target.files ?? [])}
      />
      {files.map((file) => (
        <button key={file.id} onClick={() => uploader.remove(file)}>
          {file.name}: {file.status}
        </button>
      ))}
    </div>
  );
}
