/** A blob's bytes. jsdom's blobs have no `arrayBuffer`. */
export function readBytes(blob: Blob): Promise<ArrayBuffer> {
  return (
    blob.arrayBuffer?.() ??
    new Promise((resolve) => {
      const reader = new FileReader();
      reader.onload = () => resolve(reader.result as ArrayBuffer);
      reader.readAsArrayBuffer(blob);
    })
  );
}
