export { setWorkerFolder } from './script.js';
