import { mount, tick } from 'svelte';
import EngineWorker from '../tty/worker/main.ts?worker';
import App from './App.svelte';
import { drive } from './drive.ts';
import Compact from './embed/Compact.svelte';
import { listOf, viewsOf } from './embed/options.ts';
import { runKiosk } from './kiosk.ts';
import { Lab } from './lab.svelte.ts';
import { Playground } from './playground.svelte.ts';
import { saveOnLeaving, savedSession } from './saved-session.ts';
import { holdsSession } from './share/link.ts';
import './styles/site.css';

const query = new URLSearchParams(location.search);
const kiosk = query.has('kiosk');
const embedded = query.has('embed');
const keepsSession = !kiosk && !embedded;

const lab = new Lab([(): Worker => new EngineWorker()]);
const playground = new Playground(lab);
const target = document.getElementById('ttylab') as HTMLElement;

/** `?embed` takes the element's `stty`, `controls` and `views` from the address. */
async function mountCompact(): Promise<void> {
  const props = { playground, controls: [] as string[], views: viewsOf(null) };
  try {
    if (query.has('stty')) await lab.call('run', [{ stty: query.get('stty') }], false);
    [props.controls, props.views] = [
      await lab.call('controls', listOf(query.get('controls'))),
      viewsOf(query.get('views')),
    ];
  } catch (error) {
    lab.complain(error);
  }
  mount(Compact, { target, props });
}

async function start(): Promise<void> {
  target.replaceChildren();
  if (!embedded) mount(App, { target, props: { playground, kiosk } });
  await playground.openAddress(query, location.hash, keepsSession ? savedSession() : undefined);
  if (embedded) await mountCompact();
  if (kiosk) runKiosk(playground, Number(query.get('idle')));
  if (keepsSession) saveOnLeaving(playground);
  addEventListener('hashchange', () => {
    if (holdsSession(location.hash)) playground.openLink(location.hash).catch((error: unknown) => lab.complain(error));
  });
  await tick();
  await lab.display.settled();
}

const ready = start();
ready.catch((error: unknown) => lab.complain(error));
window.ttylab = {
  ready,
  ...drive(
    () => ready.then(() => lab),
    () => playground.leaveExhibit(),
  ),
};
