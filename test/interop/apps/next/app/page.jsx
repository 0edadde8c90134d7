'use client';
import { useState } from 'react';
import { UploadZone } from 'upload-zone/react';

export default function Page() {
  const [ids, setIds] = useState([]);
  return (
    <main>
      <UploadZone
        endpoint="/uploads"
        protocol="resumable"
        multiple
        headers={{ 'x-token': 'secret' }}
        value={ids}
        onChange={(event) => setIds(event.target.value)}
      />
      <output>{ids.join()}</output>
      <button onClick={() => setIds([])}>Empty</button>
    </main>
  );
}
