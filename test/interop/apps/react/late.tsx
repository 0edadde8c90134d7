import { useState } from 'react';
import { UploadZone } from 'upload-zone/react';

/** A parent that takes up each change only when told to, as a slow store would. */
export function Late() {
  const [ids, setIds] = useState<string[]>([]);
  const [heard, setHeard] = useState<string[][]>([]);
  const takeOne = () => {
    setIds(heard[0]!);
    setHeard(heard.slice(1));
  };
  return (
    <section aria-label="Late">
      <UploadZone
        endpoint="/uploads"
        multiple
        headers={(_file, { url }) => ({ 'x-asked-for': new URL(url).pathname })}
        concurrency={2}
        value={ids}
        onChange={({ target: { value } }) => setHeard((all) => [...all, value])}
      />
      <button onClick={takeOne}>Take one of {heard.length}</button>
      <p>Holds {ids.length}</p>
    </section>
  );
}
