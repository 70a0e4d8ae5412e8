// Starts the tests' newest WordPress for trying by hand, on PORT if set, else on any free port.
import { fail, runScript } from '../run.mjs';
import { startSite } from './site.mjs';

if (!runScript('scripts/build.mjs', ['--no-demos'])) fail('The build failed.');

const { url, password } = await startSite({ port: Number(process.env.PORT ?? 0) }).catch((error) =>
  fail(`WordPress did not start: ${error.message}`),
);
console.log(`WordPress is at ${url}/wp-admin/post-new.php
Log in as "author" or "admin", with the password ${password}
Ctrl+C stops the site, and deletes it with all that you wrote there.`);
