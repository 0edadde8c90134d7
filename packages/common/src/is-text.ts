/** Whether these bytes have no control character but white space. Every picture's header has one. */
export function isText(bytes: Uint8Array): boolean {
  return bytes.every((byte) => byte >= 32 || (byte >= 9 && byte <= 13));
}
