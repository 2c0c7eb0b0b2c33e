import { expose } from 'comlink';
import { expect, it } from 'vitest';
import { workerClient } from './client';

/** Its first worker throws `error` for as long as it lives. */
function clientFailingWith(error: Error) {
  let spawned = 0;
  return workerClient('test', () => {
    const { port1, port2 } = new MessageChannel();
    const isFirst = ++spawned === 1;
    const work = () => (isFirst ? Promise.reject(error) : 'done');
    expose({ holdLifeline: () => false, work }, port2);
    return Object.assign(port1, { terminate: () => port1.close() });
  });
}

it('replaces a worker whose table failed to load', async () => {
  const client = clientFailingWith(new TypeError('Failed to fetch dynamically imported module'));
  await expect(client.call((worker) => worker.work())).rejects.toThrow('Failed to fetch');
  expect(await client.call((worker) => worker.work())).toBe('done');
  client.stop();
});

it('keeps a worker that only refused a call', async () => {
  const client = clientFailingWith(new Error('Refused.'));
  for (let i = 0; i < 2; i++)
    await expect(client.call((worker) => worker.work())).rejects.toThrow('Refused.');
  client.stop();
});
