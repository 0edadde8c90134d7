import { setWorkerFolder } from 'upload-zone/workers';
import './main.js';

setWorkerFolder('/workers/');
