// The selected chip: its channels, its simulator and its registers.

import { path } from './api.js';
import { channels } from './channels.js';
import { h } from './dom.js';
import { registers } from './registers.js';
import { act, find } from './store.js';
import { action, detail, facts, field, hex, hint, link, number } from './widgets.js';
import { needsNoBus } from './wiring.js';

const MOST_VIOLATIONS_LISTED = 5;

/** The LED that the simulator's buttons break. */
let victim = '';

export function chipDetail(chip) {
  const model = find('model', chip.name);
  const onBus = !needsNoBus(chip);
  return detail('Chip', chip,
    facts({
      Part: chip.part,
      ...(onBus && {
        Bus: link('bus', chip.bus),
        Address: chip.address > 0 && hex(chip.address),
        Current: chip.milliamps > 0 && `${number(chip.milliamps)} mA`,
      }),
      Recoveries: number(chip.recoveries),
      'Dropped frames': number(chip.droppedFrames),
    }),
    chip.channels.length > 0 && [h('h3', null, 'Channels'), channels(chip, model)],
    model && [h('h3', null, 'Simulator'), simulator(chip, model)],
    onBus && [h('h3', null, 'Registers'), registers(chip)]);
}

function simulator(chip, model) {
  const root = path`/chips/${chip.name}/model`;
  const channel = () => (chip.channels.includes(victim) ? victim : chip.channels[0]);
  const fault = (label, kind) => action(label, () => act('PUT', root + path`/leds/${channel()}`, { fault: kind }));
  const plug = () => act('POST', `${root}/${model.plugged ? 'unplug' : 'plug'}`);
  const broken = Object.entries(model.ledFaults).map(([pin, kind]) => `${pin} (${kind})`);
  return [
    h('div', { class: 'controls' },
      action(model.plugged ? 'Unplug' : 'Plug in', plug, { id: 'plug' }),
      action('Brown-out', () => act('POST', `${root}/brownout`)),
      h('span', { class: 'gap' }),
      field('LED',
        h('select', { id: 'victim', value: channel(), onchange: (event) => (victim = event.target.value) },
          chip.channels.map((pin) => h('option', { value: pin }, pin)))),
      fault('Break open', 'open'),
      fault('Short', 'short'),
      fault('Mend', 'none')),
    broken.length > 0 && hint(`Broken: ${broken.join(', ')}`),
    model.violations.slice(-MOST_VIOLATIONS_LISTED).map((violation) =>
      h('p', { class: 'reason invalid' }, `Against the datasheet: ${violation}`)),
  ];
}
