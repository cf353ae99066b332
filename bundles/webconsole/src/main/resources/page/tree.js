// Buses, their chips and their lights, each with its state.

import { consoleRoot } from './api.js';
import { h } from './dom.js';
import { all, find, isSelected, page, select } from './store.js';
import { add, badge, card, configure, count, hex, percent, reason } from './widgets.js';
import { chipsOf, needsNoBus } from './wiring.js';

export function tree() {
  const strays = [
    ...all('chip').filter((chip) => !find('bus', chip.bus) && !needsNoBus(chip)).map(chipNode),
    ...all('light').filter((light) => !find('chip', light.chip)).map(lightNode),
  ];
  const duplicates = all('duplicate').map(duplicateNode);
  const links = h('span', { class: 'end' },
    !page.readOnly && h('a', { href: `${consoleRoot}/configMgr` }, 'Add a bus or chip'),
    add('Add a light', 'pilotlight.light'));
  return card('tree', 'Wiring', links,
    h('ul', null, all('bus').map(busNode), all('chip').filter(needsNoBus).map(chipNode)),
    strays.length > 0 && [h('h3', null, 'Not attached'), h('ul', null, strays)],
    duplicates.length > 0 && [h('h3', null, 'Names used twice'), h('ul', { id: 'duplicates' }, duplicates)]);
}

/** It cannot be selected, since its name leads to the other one. */
function duplicateNode(thing) {
  return h('li', { key: thing.pid },
    h('span', { class: 'name' }, `${thing.kind} ${thing.name}`), ' ', badge(thing.state), ' ', configure(thing),
    reason(thing));
}

function busNode(bus) {
  const chips = all('chip').filter((chip) => chip.bus === bus.name);
  return node('bus', bus, `${percent(bus.load)} load, ${count(bus.errors, 'error')}`, chips.map(chipNode));
}

function chipNode(chip) {
  const lights = all('light').filter((light) => chipsOf(light).includes(chip.name));
  return node('chip', chip, chip.address ? `${chip.part} at ${hex(chip.address)}` : chip.part, lights.map(lightNode));
}

function lightNode(light) {
  return node('light', light, light.type + (light.explanation.hardware ? ', in hardware' : ''), []);
}

function node(type, thing, note, children) {
  const props = {
    type: 'button',
    class: `node ${type}`,
    'data-node': `${type} ${thing.name}`,
    'aria-current': isSelected(type, thing.name),
    onclick: () => select(type, thing.name),
  };
  return h('li', { key: `${type} ${thing.name}` },
    h('button', props,
      h('span', { class: 'name' }, thing.name),
      h('span', { class: 'note' }, note),
      badge(thing.state)),
    reason(thing),
    children.length > 0 && h('ul', null, children));
}
