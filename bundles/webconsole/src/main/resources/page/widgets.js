// The small parts that several views share.

import { consoleRoot } from './api.js';
import { h } from './dom.js';
import { page, select } from './store.js';

/** Each state has a shape and a word beside its colour. */
const SYMBOLS = { online: '✓', offline: '✕', waiting: '…', invalid: '!' };

export const hex = (value) => '0x' + value.toString(16).padStart(2, '0');
export const number = (value) => value.toLocaleString('en', { maximumFractionDigits: 1 });
export const percent = (fraction) => `${number(100 * fraction)}%`;
export const time = (ms) => (ms < 10_000 ? `${ms} ms` : `${number(Math.round(ms / 1000))} s`);
export const count = (amount, one, many = `${one}s`) => `${number(amount)} ${amount === 1 ? one : many}`;

export function badge(state, text = state) {
  return h('span', { class: `badge ${state}` }, h('span', { 'aria-hidden': true }, SYMBOLS[state]), text);
}

/** A button that changes something, and so is not for the read-only login. */
export function action(label, onclick, props = {}) {
  return h('button', { type: 'button', onclick, ...props, disabled: page.readOnly || props.disabled }, label);
}

export function link(type, name) {
  return name && h('button', { type: 'button', class: 'link', onclick: () => select(type, name) }, name);
}

export function links(type, names) {
  return names.map((name, index) => [index > 0 && ', ', link(type, name)]);
}

/** A link into Felix's configuration page, which comes back here when its form is closed. */
export function formLink(label, pid, props = {}, query = '') {
  const back = encodeURIComponent(location.pathname + location.search);
  const href = `${consoleRoot}/configMgr/${encodeURIComponent(pid)}?referer=${back}${query}`;
  return !page.readOnly && pid && h('a', { href, ...props }, label);
}

export function configure(thing) {
  return formLink('Configure', thing.pid, { class: 'configure', 'aria-label': `Configure ${thing.name}` });
}

export function add(label, factoryPid) {
  return formLink(label, factoryPid, {}, '&factoryCreate=true');
}

export function reason(thing) {
  return thing.reason && h('p', { class: `reason ${thing.state}` }, thing.reason);
}

export function card(id, title, extras, ...body) {
  return h('section', { class: 'card', id, 'aria-labelledby': `${id}-title` },
    h('header', null, h('h2', { id: `${id}-title` }, title), extras),
    body);
}

/** The card of the selected bus, chip or light. */
export function detail(kind, thing, ...body) {
  const title = [h('span', { class: 'kind' }, kind), ' ', thing.name];
  return card('detail', title, [badge(thing.state), h('span', { class: 'end' }, configure(thing))],
    h('div', { key: `${kind} ${thing.name}` },
      thing.meaning && h('p', { class: 'meaning' }, thing.meaning), reason(thing), body));
}

/** A fact that is null does not apply, and is left out. One that is empty is not known. */
export function facts(entries) {
  return h('dl', { class: 'facts' },
    Object.entries(entries)
      .filter(([, value]) => value !== null)
      .map(([term, value]) => h('div', null, h('dt', null, term), h('dd', null, value || '–'))));
}

export function table(headings, rows) {
  return h('div', { class: 'scroll' },
    h('table', null,
      h('thead', null, h('tr', null, headings.map((heading) => h('th', { scope: 'col' }, heading)))),
      h('tbody', null, rows)));
}

export function row(props, ...cells) {
  return h('tr', props, cells.map((cell) => h('td', null, cell)));
}

export function field(label, control) {
  return h('label', { class: 'field' }, h('span', null, label), control);
}

export function hint(...text) {
  return h('p', { class: 'hint' }, text);
}
