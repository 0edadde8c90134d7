import 'upload-zone';
import { StrictMode, useState } from 'react';
import { createRoot } from 'react-dom/client';

function App() {
  const [round, setRound] = useState(0);
  const [done, setDone] = useState('');
  return (
    <>
      <upload-zone
        key={round}
        endpoint="/uploads"
        multiple
        max-file-size="1MB"
        fields={{ round }}
        onupload-success={(event) => setDone(event.detail.file.name)}
      />
      <p data-testid="done">{done}</p>
      <button onClick={() => setRound(round + 1)}>Remount</button>
    </>
  );
}

createRoot(document.querySelector('main')).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
