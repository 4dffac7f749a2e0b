// A Verdaccio on loopback, with no uplink.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { dirname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { temporaryFolder } from '@org/tools-build';

export interface Registry {
  url: string;
  /** Runs `body` while the registry is up. It keeps its packages between runs, and will not take `refused`. */
  serve(body: () => void, refused?: string): Promise<void>;
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

async function waitFor(url: string): Promise<void> {
  for (let tries = 0; tries < 120; tries++) {
    if (
      await fetch(`${url}-/ping`).then(
        ({ ok }) => ok,
        () => false,
      )
    )
      return;
    await setTimeout(250);
  }
  throw new Error('Verdaccio did not start.');
}

export async function createRegistry(): Promise<Registry> {
  const folder = temporaryFolder();
  const address = `127.0.0.1:${await freePort()}`;
  const url = `http://${address}/`;
  const program = join(dirname(require.resolve('verdaccio/package.json')), 'bin/verdaccio');

  async function serve(body: () => void, refused = 'nothing'): Promise<void> {
    const config = {
      storage: join(folder, 'storage'),
      uplinks: {},
      web: { enable: false },
      packages: { [refused]: { access: '$all', publish: 'nobody' }, '**': { access: '$all', publish: '$all' } },
    };
    // JSON is YAML.
    writeFileSync(join(folder, 'config.yaml'), JSON.stringify(config));
    const server = spawn(process.execPath, [program, '--config', join(folder, 'config.yaml'), '--listen', address], {
      stdio: 'ignore',
    });
    const ended = once(server, 'exit');
    try {
      await waitFor(url);
      body();
    } finally {
      server.kill();
      await ended;
    }
  }
  return { url, serve };
}
