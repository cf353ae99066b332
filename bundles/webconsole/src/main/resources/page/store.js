// What the gateway has told the page, and what the operator has selected.

import { call, watch } from './api.js';

const RETRY_MS = 2000;
const SELECTABLE = ['bus', 'chip', 'light'];

/** By event type, then by name. Duplicates have no name of their own, and go by their PID. */
let known = {};
let render = () => {};
let renderAsked = false;

export const page = {
  live: false,
  /** Why the page is not live. */
  trouble: '',
  readOnly: true,
  /** Why the operator's last action failed. */
  failure: '',
};

export function all(type) {
  return [...(known[type]?.values() ?? [])].sort((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }));
}

export function find(type, name) {
  return known[type]?.get(name);
}

/** Renders before the browser's next frame. */
export function refresh() {
  if (!renderAsked) {
    renderAsked = true;
    requestAnimationFrame(() => {
      renderAsked = false;
      render();
    });
  }
}

/** The thing named in the page's address, so that a link or the Back button returns to it; else the first light. */
export function selection() {
  const query = new URLSearchParams(location.search);
  const type = SELECTABLE.find((candidate) => query.has(candidate));
  return type ? { type, name: query.get(type) } : { type: 'light', name: all('light')[0]?.name };
}

export function isSelected(type, name) {
  const selected = selection();
  return selected.type === type && selected.name === name;
}

export function select(type, name) {
  const address = new URL(document.URL);
  address.search = new URLSearchParams({ [type]: name });
  history.replaceState(null, '', address);
  refresh();
}

/** Calls a route for the operator, who is shown any failure. Resolves to the answer, or to nothing. */
export async function act(method, route, body) {
  try {
    page.failure = '';
    return await call(method, route, body);
  } catch (error) {
    page.failure = error.message;
    return undefined;
  } finally {
    refresh();
  }
}

/** Follows the gateway for as long as the page is open. A hidden page holds no stream. */
export async function follow(renderer) {
  render = renderer;
  refresh();
  for (;;) {
    if (document.hidden) {
      await new Promise((resolve) => document.addEventListener('visibilitychange', resolve, { once: true }));
    } else if (!(await followWhileVisible())) {
      await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
    }
  }
}

/** Resolves to whether it ended because the page was hidden. */
async function followWhileVisible() {
  const controller = new AbortController();
  document.addEventListener('visibilitychange', () => controller.abort(), { signal: controller.signal });
  try {
    page.readOnly = (await call('GET', '/login')).readOnly;
    await watch(controller, take);
    page.trouble = 'the gateway ended the stream';
  } catch (error) {
    page.trouble = error.name === 'AbortError' ? '' : error.message;
  }
  controller.abort();
  page.live = false;
  // A picture that has stopped moving would pass for the truth.
  delete known.picture;
  delete known.model;
  refresh();
  return page.trouble === '';
}

function take(events) {
  if (!page.live) {
    known = {};
    page.live = true;
  }
  for (const { type, data } of events) {
    if (type === 'removed') {
      known[data.kind]?.delete(data.name);
    } else {
      (known[type] ??= new Map()).set(type === 'duplicate' ? data.pid : data.name ?? '', data);
    }
  }
  refresh();
}
