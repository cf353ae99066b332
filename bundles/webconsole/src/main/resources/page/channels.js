// A map of a chip's channels, on which the channel walk and the self-test are drawn.

import { path } from './api.js';
import { h } from './dom.js';
import { die } from './leds.js';
import { act, all, isSelected, page, refresh } from './store.js';
import { action, count, hint } from './widgets.js';
import { pins } from './wiring.js';

const STEP_MS = 1000;
const HOLD_MS = 10_000;

/** The channel that is lit alone: its chip, its index, and the timer that moves on or forgets it. */
let walk = null;

/** By chip: the result of its last self-test, or null while one runs. */
const tests = new Map();

export function channels(chip, model) {
  const at = walk?.chip === chip.name ? walk.index : -1;
  const last = chip.channels.length - 1;
  const uses = new Map(all('light')
    .flatMap((light) => pins(light).map((use) => ({ ...use, owner: light.name })))
    .filter((use) => use.chip === chip.name)
    .map((use) => [use.pin, use]));
  const owner = (pin) => uses.get(pin)?.owner;
  const test = tests.get(chip.name);

  const cell = (pin, index) => {
    const fault = ['open', 'short'].find((kind) => test?.[kind].includes(pin));
    const content = [
      model && !fault && die(uses.get(pin)?.colour, (model.milliamps[pin] ?? 0) / (chip.milliamps || 1)),
      h('span', { class: 'pin' }, pin),
      fault && h('span', { class: 'fault' }, fault),
      !fault && !chip.columns && h('span', { class: 'owner' }, owner(pin) ?? 'unused'),
    ];
    return action(content, () => light(chip, index), {
      class: fault ? 'channel bad' : 'channel',
      'data-channel': pin,
      'aria-current': index === at,
      // Previous and Next reach every channel, which spares the keyboard a stop at each.
      tabindex: -1,
    });
  };

  return [
    h('div', { class: 'scroll' },
      h('div', { class: chip.columns ? 'map matrix' : 'map', '--columns': chip.columns }, chip.channels.map(cell))),
    h('div', { class: 'controls' },
      action('Walk all', () => light(chip, 0, true)),
      action('Previous', () => light(chip, at > 0 ? at - 1 : last)),
      action('Next', () => light(chip, at < last ? at + 1 : 0)),
      action('Stop', () => stop(chip), { disabled: at < 0 }),
      h('span', { class: 'gap' }),
      chip.selfTest && action(test === null ? 'Testing…' : 'Self-test', () => selfTest(chip), { id: 'self-test' })),
    h('div', { role: 'status' },
      at < 0
        ? hint('Press a channel to light it alone, and see what it is wired to.')
        : hint(`Channel ${chip.channels[at]} is lit alone. Its light: ${owner(chip.channels[at]) ?? 'none'}.`),
      test && verdict(test)),
  ];
}

async function light(chip, index, onwards = false) {
  clearTimeout(walk?.timer);
  const next = () => {
    const more = onwards && index + 1 < chip.channels.length && isSelected('chip', chip.name) && !page.failure;
    return more ? light(chip, index + 1, true) : stop(chip);
  };
  walk = { chip: chip.name, index, timer: setTimeout(next, onwards ? STEP_MS : HOLD_MS) };
  // The gateway ends it too, in case the page is closed first.
  await identify(chip, index, `${HOLD_MS}ms`);
}

async function stop(chip) {
  const { index, timer } = walk;
  clearTimeout(timer);
  walk = null;
  await identify(chip, index, '0');
}

function identify(chip, index, time) {
  return act('POST', path`/chips/${chip.name}/identify`, { channel: chip.channels[index], time });
}

async function selfTest(chip) {
  if (tests.get(chip.name) !== null) {
    tests.set(chip.name, null);
    refresh();
    tests.set(chip.name, await act('POST', path`/chips/${chip.name}/selftest`));
    refresh();
  }
}

function verdict(test) {
  const faults = ['open', 'short']
    .filter((kind) => test[kind].length > 0)
    .map((kind) => `${count(test[kind].length, 'LED')} ${kind}: ${test[kind].join(', ')}`);
  return faults.length === 0
    ? h('p', { class: 'reason online' }, 'The self-test found no open or shorted LED.')
    : h('p', { class: 'reason offline' }, `The self-test found ${faults.join('; ')}.`);
}
