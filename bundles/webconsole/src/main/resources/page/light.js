// The selected light: who plays its effect, and who is asking for what.

import { path } from './api.js';
import { h } from './dom.js';
import { swatches } from './leds.js';
import { signalsNotShowing } from './signals.js';
import { act } from './store.js';
import { tryBox } from './try-box.js';
import { action, detail, facts, hint, links, row, table, time } from './widgets.js';
import { chipsOf } from './wiring.js';

const MOST_CHANNELS_LISTED = 16;

/** The owner of signals' requests, which end only when their signal is cleared. */
const SIGNALS = 'io.pilotlight.signals';

export function lightDetail(light) {
  const { channels, explanation } = light;
  return detail('Light', light,
    facts({
      Shows: light.effect && h('code', null, light.effect),
      Type: light.type,
      Colours: light.colours ? swatches(light.colours) : null,
      Chip: light.chip && links('chip', chipsOf(light)),
      Channels: channels.length > MOST_CHANNELS_LISTED ? `${channels[0]} … ${channels.at(-1)}` : channels.join(', '),
      Period: explanation.periodMs && time(explanation.periodMs),
    }),
    h('p', { class: 'explanation' },
      h('span', { class: explanation.hardware ? 'tag strong' : 'tag' }, explanation.hardware ? 'Hardware' : 'Software'),
      explanation.reason),
    h('h3', null, 'Requests'),
    light.requests.length === 0
      ? hint('Nothing is asking, so the light shows its configured effect.')
      : table(['', 'Effect', 'Priority', 'Asked by', 'Ends', ''], light.requests.map((each) => request(light, each))),
    signalsNotShowing(light),
    h('h3', null, 'Try an effect'),
    tryBox(light));
}

function request(light, { id, owner, label, effect, priority, remainingMs, winning, problem }) {
  const withdraw = () => act('DELETE', path`/lights/${light.name}/requests/${id}`);
  const untimedEnd = owner === SIGNALS ? 'with its signal' : 'when withdrawn';
  const place = problem ? 'Skipped' : effect.startsWith('dim ') ? 'Dims' : 'Next';
  return row({ key: id, 'data-request': id },
    winning ? h('span', { class: 'tag strong' }, 'Shown') : h('span', { class: 'tag' }, place),
    [h('code', null, effect), problem && hint(problem)],
    String(priority),
    [label || id, hint(label ? `${id}, ${owner}` : owner)],
    remainingMs === undefined ? untimedEnd : `in ${Math.ceil(remainingMs / 1000)} s`,
    owner !== SIGNALS && action('Withdraw', withdraw, { 'aria-label': `Withdraw ${id}` }));
}
