// What each light can show, and what that means. The gateway works it out only when the operator asks.

import { h } from './dom.js';
import { act, refresh } from './store.js';
import { card, hint, link, row, table } from './widgets.js';

/** The gateway's last answer, and when it came; nothing while the legend is hidden. */
let shown;

export function legend() {
  const button = (label, onclick) => h('button', { type: 'button', onclick, 'aria-label': `${label} the legend` }, label);
  return card('legend', 'Legend',
    h('span', { class: 'end' }, button(shown ? 'Reload' : 'Show', load), shown && button('Hide', hide)),
    shown ? content(shown) : hint('What each light can show and what that means, as for a manual.'));
}

async function load() {
  const answer = await act('GET', '/legend');
  shown = answer && { ...answer, time: new Date().toLocaleTimeString() };
  refresh();
}

function hide() {
  shown = undefined;
  refresh();
}

function content({ lights, warnings, problems, time }) {
  return [
    hint(`For the configuration at ${time}. If several rows of a table apply, the light shows the first of them.`),
    problems.length > 0 && hint('The configuration has problems, so the lights may differ from these tables.'),
    problems.map((problem) => h('p', { class: 'reason invalid' }, problem)),
    warnings.map((warning) => h('p', { class: 'reason waiting' }, `Warning: ${warning}`)),
    lights.length === 0 && hint('No lights are configured.'),
    lights.map(lightTable),
  ];
}

function lightTable({ name, meaning, rows, notes }) {
  return h('div', { key: name, 'data-legend': name },
    h('h3', null, link('light', name), meaning && ` – ${meaning}`),
    table(['Shows', 'Meaning', 'When'], rows.map((each) => row(null, each.look, each.meaning, each.when))),
    notes.map((note) => hint(note)));
}
