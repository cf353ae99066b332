// Signals, to raise, clear, acknowledge, feed and give a value.

import { path } from './api.js';
import { h } from './dom.js';
import { act, all, page } from './store.js';
import { action, add, badge, card, configure, hint, links, reason, row, table } from './widgets.js';

export function signals() {
  const list = all('signal');
  return card('signals', 'Signals', h('span', { class: 'end' }, add('Add a signal', 'pilotlight.signal')),
    list.length === 0
      ? hint('None. A signal puts a named condition, such as a lost uplink, on lights.')
      : table(['Signal', 'Condition', 'Value', 'Effect', 'Lights', 'Priority', 'Source', ''], list.map(signalRow)));
}

/** The signals that are configured for a light but do not show on it, each with the reason. */
export function signalsNotShowing(light) {
  const list = all('signal').filter((signal) =>
    !signal.showing && signal.lights.some((name) => name === light.name || name === '*'));
  return list.length > 0 && [
    h('h3', null, 'Signals that do not show'),
    table(['Signal', 'Condition', 'Value', 'Priority'], list.map((signal) =>
      row({ key: signal.name, 'data-idle': signal.name },
        title(signal), condition(signal), value(signal), String(signal.priority)))),
  ];
}

function signalRow(signal) {
  const button = (label, method, verb = '') =>
    action(label, () => act(method, path`/signals/${signal.name}` + verb), { 'aria-label': `${label} ${signal.name}` });
  return row({ key: signal.name, 'data-signal': signal.name },
    title(signal),
    condition(signal),
    value(signal),
    signal.effect ? h('code', null, signal.effect) : '–',
    signal.lights.includes('*') ? 'all' : signal.lights.length > 0 ? links('light', signal.lights) : '–',
    String(signal.priority),
    signal.source || '–',
    h('div', { class: 'end' },
      signal.latched && button('Acknowledge', 'POST', '/acknowledge'),
      signal.source === 'watchdog' && button('Feed', 'POST', '/feed'),
      valueForm(signal.name),
      signal.raised || signal.heldBack || signal.value !== undefined ? button('Clear', 'DELETE') : button('Raise', 'PUT'),
      configure(signal)));
}

function title(signal) {
  return [
    h('b', null, signal.name), ' ', signal.state !== 'online' && badge(signal.state),
    signal.meaning && hint(signal.meaning),
    reason(signal),
  ];
}

function condition(signal) {
  const { raised, latched, showing, heldBack } = signal;
  if (heldBack && !showing) {
    return [h('span', { class: 'tag' }, 'Held back'), hint(heldBack)];
  }
  const over = latched ? 'Latched' : showing ? 'Still showing' : 'Clear';
  const text = raised ? (latched ? 'Raised, latched' : 'Raised') : over;
  return [h('span', { class: raised || showing ? 'tag raised' : 'tag' }, text), heldBack && hint(heldBack)];
}

function value(signal) {
  if (signal.value === undefined) {
    return '–';
  }
  const note = signal.row === undefined ? !signal.raised && !signal.heldBack && 'no row fits' : `row ${signal.row}`;
  return [h('span', { class: 'value' }, String(signal.value)), note && hint(note)];
}

/** The field keeps its own text, so values that arrive meanwhile do not disturb typing. */
function valueForm(name) {
  const onsubmit = async (event) => {
    event.preventDefault();
    const form = event.target;
    await act('PUT', path`/signals/${name}`, { value: form.querySelector('input').value });
    if (!page.failure) {
      form.reset();
    }
  };
  return h('form', { class: 'give', onsubmit },
    h('input', {
      type: 'text',
      placeholder: 'value',
      'aria-label': `Value for ${name}`,
      required: true,
      autocapitalize: 'off',
      autocomplete: 'off',
      disabled: page.readOnly,
    }),
    action('Set', null, { type: 'submit', 'aria-label': `Set ${name}` }));
}
