// Builds what is stale and serves the demo, on PORT if set, else on 8000 or any free port.
import { fail, runScript } from './run.mjs';
import { serve } from './serve.mjs';

const { PORT } = process.env;

if (!runScript('scripts/build.mjs')) fail('The build failed.');

const { url } = await serve({ port: Number(PORT ?? 8000) }).catch((error) =>
  PORT ? fail(`Cannot serve on port ${PORT}: ${error.message}`) : serve(),
);
console.log(
  `Springwire's site is at ${url}/demo/, and its manual at ${url}/demo/manual/ (Ctrl+C stops it)`,
);
