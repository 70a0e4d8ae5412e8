// A real WordPress with the built plugin, in a temporary folder and on 127.0.0.1 only.
import { execFile, spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import {
  copyFileSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir, userInfo } from 'node:os';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { promisify } from 'node:util';
import { root } from '../run.mjs';
import {
  BLOCK_THEME,
  CLASSIC_THEME,
  databaseServer,
  ensureWordPress,
  OWN_THEMES,
  WORDPRESS,
} from './programs.mjs';

const execute = promisify(execFile);
const PATIENCE = 60_000;

/** Rejects if the port is taken. With 0 it finds a free one. */
function freePort(wanted) {
  return new Promise((resolve, reject) => {
    const server = createServer().on('error', reject);
    server.listen(wanted, '127.0.0.1', () => {
      const { port } = server.address();
      server.close(() => resolve(port));
    });
  });
}

async function retry(attempt) {
  const deadline = Date.now() + PATIENCE;
  for (;;) {
    try {
      return await attempt();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await pause(100);
    }
  }
}

function configPhp(constants) {
  const literal = (value) =>
    typeof value === 'string' ? `'${value.replace(/['\\]/g, '\\$&')}'` : value;
  const lines = Object.entries(constants).map(
    ([name, value]) => `define( '${name}', ${literal(value)} );`,
  );
  return `<?php\n${lines.join('\n')}\n$table_prefix = 'wp_';\nrequire_once ABSPATH . 'wp-settings.php';\n`;
}

/** Starts the site. It is removed by `stop`, or else when this process ends. */
export async function startSite({ port: wantedPort = 0 } = {}) {
  ensureWordPress();
  const host = `127.0.0.1:${await freePort(wantedPort)}`;
  const url = `http://${host}`;
  const folder = mkdtempSync(join(tmpdir(), 'springwire-wp-'));
  const [web, data, socket, log] = ['web', 'data', 'db.sock', 'php.log'].map((name) =>
    join(folder, name),
  );
  const password = randomBytes(6).toString('hex');
  const servers = [];

  /** In a group of its own, so that its workers can be ended with it. */
  function startServer(program, args, env) {
    const options = { detached: true, stdio: 'ignore', env: { ...process.env, ...env } };
    servers.push(spawn(program, args, options));
  }

  function stop() {
    for (const server of servers.splice(0))
      if (server.exitCode === null && !server.signalCode) process.kill(-server.pid, 'SIGKILL');
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  }
  process.once('exit', stop);
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.once(signal, () => process.exit(1));

  /** Runs PHP inside WordPress, with `$input`, and resolves to what it returns. */
  async function php(code, input = null, prelude = '') {
    const program = `${prelude} $_SERVER['HTTP_HOST'] = '${host}'; require 'wp-load.php';
      $run = function ( $input ) { ${code} };
      echo json_encode( $run( json_decode( stream_get_contents( STDIN ), true ) ) );`;
    const running = execute('php', ['-r', program], { cwd: web, maxBuffer: Infinity });
    running.child.stdin.end(JSON.stringify(input));
    const { stdout } = await running.catch((error) => {
      throw new Error(`${error.message}\n${readFileSync(log, 'utf8').slice(-2000)}`);
    });
    return JSON.parse(stdout);
  }

  async function startDatabase() {
    const { username } = userInfo();
    // A server that starts deletes the temporary tables in its tmpdir, also those of another.
    const common = [
      '--no-defaults',
      `--datadir=${data}`,
      `--tmpdir=${folder}`,
      `--user=${username}`,
    ];
    const small = ['--innodb-log-file-size=8M', '--innodb-flush-log-at-trx-commit=0'];
    // No password: only this user can enter the folder of the socket.
    const access = ['--auth-root-authentication-method=normal', '--skip-test-db'];
    await execute('mariadb-install-db', [...common, ...access, ...small]);
    startServer(databaseServer(), [...common, ...small, '--skip-networking', `--socket=${socket}`]);
    const client = ['--no-defaults', `--socket=${socket}`, '--user=root'];
    await retry(() => execute('mariadb', [...client, '--execute=CREATE DATABASE wordpress']));
  }

  async function copyWordPress() {
    // Debian's copy has links to its other packages. Its .htaccess is for Apache.
    const names = readdirSync(WORDPRESS).filter((name) => name !== '.htaccess');
    mkdirSync(web);
    await execute('cp', ['-rL', ...names.map((name) => join(WORDPRESS, name)), web]);
    await execute('cp', ['-rL', join(OWN_THEMES, CLASSIC_THEME), join(web, 'wp-content/themes')]);
    mkdirSync(join(web, 'wp-content/mu-plugins'));
    copyFileSync(
      join(root, 'scripts/wordpress/offline.php'),
      join(web, 'wp-content/mu-plugins/offline.php'),
    );
    writeFileSync(log, '');
    const constants = {
      DB_NAME: 'wordpress',
      DB_USER: 'root',
      DB_PASSWORD: '',
      DB_HOST: `localhost:${socket}`,
      DB_CHARSET: 'utf8mb4',
      WP_HOME: url,
      WP_SITEURL: url,
      WP_HTTP_BLOCK_EXTERNAL: true,
      DISABLE_WP_CRON: true,
      AUTOMATIC_UPDATER_DISABLED: true,
      FS_METHOD: 'direct',
      WP_DEBUG: true,
      WP_DEBUG_DISPLAY: false,
      WP_DEBUG_LOG: log,
    };
    writeFileSync(join(web, 'wp-config.php'), configPhp(constants));
  }

  try {
    // Both must have ended before a failure of either removes the folder.
    const steps = [startDatabase(), copyWordPress()];
    await Promise.allSettled(steps);
    await Promise.all(steps);
    const zip = join(folder, 'plugin.zip');
    copyFileSync(join(root, 'dist/springwire-wordpress.zip'), zip);
    const script = join(root, 'scripts/wordpress/install.php');
    const input = { script, zip, password, theme: BLOCK_THEME };
    await php("require $input['script'];", input, "define( 'WP_INSTALLING', true );");
    startServer('php', ['-S', host, '-t', web], { PHP_CLI_SERVER_WORKERS: '3' });
    await retry(async () => (await fetch(`${url}/wp-login.php`)).text());
  } catch (error) {
    stop();
    throw error;
  }
  return { url, folder: web, log, password, php, stop };
}
