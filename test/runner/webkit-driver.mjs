// WebKitGTK has no headless mode, so its WebDriver server gets a display of its own.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { freePort } from './free-port.mjs';

async function startDisplay() {
  const args = ['-displayfd', '1', '-screen', '0', '1920x1400x24', '-nolisten', 'tcp'];
  const server = spawn('Xvfb', args, { stdio: ['ignore', 'pipe', 'ignore'] });
  process.once('exit', () => server.kill());
  const [number] = await once(server.stdout, 'data');
  return `:${String(number).trim()}`;
}

async function request(method, url, body) {
  const response = await fetch(url, { method, body: body && JSON.stringify(body) });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`WebDriver: ${value.error} ${value.message}`);
  return value;
}

async function untilListening(url) {
  for (let tries = 1; ; tries++) {
    try {
      return await request('GET', `${url}/status`);
    } catch (error) {
      if (tries === 300) throw error;
      await sleep(100);
    }
  }
}

/** Opens WebKit's MiniBrowser, and resolves to `send(method, path, body)` for its session. */
export async function startWebKit(driverPath) {
  const port = await freePort();
  const env = {
    ...process.env,
    DISPLAY: await startDisplay(),
    GDK_BACKEND: 'x11',
    NO_AT_BRIDGE: '1',
  };
  // In a process group of its own, so that the browser ends with it.
  const args = ['--host=127.0.0.1', `--port=${port}`];
  const driver = spawn(driverPath, args, { env, stdio: 'ignore', detached: true });
  process.once('exit', () => driver.exitCode === null && process.kill(-driver.pid));

  const url = `http://127.0.0.1:${port}`;
  await untilListening(url);
  const capabilities = { alwaysMatch: { pageLoadStrategy: 'none' } };
  const { sessionId } = await request('POST', `${url}/session`, { capabilities });
  return (method, path, body) => request(method, `${url}/session/${sessionId}${path}`, body);
}
