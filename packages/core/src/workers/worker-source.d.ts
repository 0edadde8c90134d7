/** A worker's built script as text. It is empty in the builds that have the script beside them. */
declare module '*-worker.js?source' {
  const source: string;
  export default source;
}
