// dist/springwire.min.js: every tag, and the API on `globalThis.Springwire`.
import './define.js';
import * as api from './index.js';

(globalThis as { Springwire?: typeof api }).Springwire ??= api;
