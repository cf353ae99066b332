// The front panel: every light as it looks now, grouped by chip.

import { h } from './dom.js';
import { leds } from './leds.js';
import { all, find, isSelected, page, select } from './store.js';
import { badge } from './widgets.js';

const SOURCES = {
  model: 'Simulated: what the chip model emits',
  commanded: 'Not simulated: what was commanded',
};

export function panel() {
  const lights = all('light');
  const chips = [...new Set(lights.map((light) => light.chip))].sort();
  return h('section', { id: 'panel', 'aria-label': 'Front panel' },
    chips.map((chip) => group(chip, lights.filter((light) => light.chip === chip))),
    lights.length === 0 &&
      h('p', { class: 'empty' }, page.live ? 'No lights yet. Configure a bus, a chip on it, then a light.' : '…'));
}

function group(chipName, lights) {
  const chip = find('chip', chipName);
  // A light that also has channels on a real chip has another source than its neighbours.
  const sources = new Set(lights.map((light) => SOURCES[find('picture', light.name)?.source]).filter(Boolean));
  return h('div', { class: 'group', key: chipName },
    h('h3', null,
      chipName || 'no chip',
      h('span', { class: 'part' }, chip?.part),
      chip && chip.state !== 'online' && badge(chip.state)),
    h('div', { class: 'lamps' }, lights.map(lamp)),
    h('p', { class: 'source' }, [...sources].join('. ') || 'No picture'));
}

function lamp(light) {
  const props = {
    type: 'button',
    class: 'lamp',
    key: light.name,
    'data-light': light.name,
    'aria-current': isSelected('light', light.name),
    title: light.meaning ? `${light.meaning}: ${light.effect}` : light.effect,
    onclick: () => select('light', light.name),
  };
  return h('button', props,
    h('span', { class: 'socket', 'aria-hidden': true }, leds(light, find('picture', light.name))),
    h('span', { class: 'name' }, light.name),
    h('span', { class: 'caption' }, light.state === 'online' ? light.effect : badge(light.state)));
}
