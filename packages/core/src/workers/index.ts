export { setWorkerFolder } from './folder.js';
