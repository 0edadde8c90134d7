import { serve } from '../workers/serve.js';
import { render } from './render.js';

serve(render);
