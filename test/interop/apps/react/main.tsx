import { StrictMode, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { UploadZone } from 'upload-zone/react';
import { Form } from './form';
import { Late } from './late';
import { OwnList } from './own-list';

/** Inline options and a listener that sets state must not render for ever. */
function Listening() {
  const [heard, setHeard] = useState<string[]>([]);
  return (
    <section aria-label="Listening">
      <UploadZone
        endpoint="/uploads"
        disabled={false}
        fields={{ a: 1 }}
        onUploadChange={() => setHeard((all) => [...all])}
        onUploadSuccess={({ detail }) => setHeard([detail.file.name])}
      />
      <p>Heard {heard}</p>
    </section>
  );
}

createRoot(document.querySelector('#app')!).render(
  <StrictMode>
    <Form />
    <OwnList />
    <Listening />
    {location.search === '?late' && <Late />}
  </StrictMode>,
);
