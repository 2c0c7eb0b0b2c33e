// The service worker keeps the whole app for use offline. A new version waits until it is asked for.
import { create } from 'zustand';
import { mayLeave } from '../../state/library';

const CHECK_EVERY_MS = 3_600_000;

interface Offline {
  /** Everything is stored, so the app works with no network. */
  ready: boolean;
  /** `installed` means that another tab has switched to the new version. */
  update: 'waiting' | 'installed' | null;
}

export const useOffline = create<Offline>(() => ({ ready: false, update: null }));

async function register(workers: ServiceWorkerContainer): Promise<void> {
  let controlled = workers.controller !== null;
  workers.addEventListener('controllerchange', () => {
    // No tab is reloaded behind its user's back.
    if (controlled) useOffline.setState({ update: 'installed' });
    controlled = true;
  });
  const registration = await workers.register('./sw.js');
  const offerUpdate = (): void => {
    if (registration.waiting && registration.active) useOffline.setState({ update: 'waiting' });
  };
  const follow = (): void => registration.installing?.addEventListener('statechange', offerUpdate);
  registration.addEventListener('updatefound', follow);
  follow();
  offerUpdate();
  setInterval(() => void registration.update().catch(() => undefined), CHECK_EVERY_MS);
  await workers.ready;
  useOffline.setState({ ready: true });
}

/** Without HTTPS, or in some private windows, there is no service worker; the app works online. */
export function startOffline(): void {
  if (import.meta.env.PROD && 'serviceWorker' in navigator)
    register(navigator.serviceWorker).catch(() => undefined);
}

export async function applyUpdate(): Promise<void> {
  if (!(await mayLeave())) return;
  const waiting = (await navigator.serviceWorker.getRegistration())?.waiting;
  if (waiting) {
    const activated = new Promise((done) => waiting.addEventListener('statechange', done));
    waiting.postMessage({ type: 'SKIP_WAITING' });
    await activated;
  }
  location.reload();
}
