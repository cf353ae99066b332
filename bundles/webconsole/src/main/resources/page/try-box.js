// The form that puts an effect on a light, as one request with the id "console".

import { call, path } from './api.js';
import { h } from './dom.js';
import { page, refresh } from './store.js';
import { action, field } from './widgets.js';

const draft = { effect: '', colour: '#00a0ff', priority: '100', ttl: '1min' };

/** The last refusal: its light, the text that was sent, and the problem. */
let refusal = null;

/** The effects that one light can show, and that light's name and kind. */
let offered = { key: '', effects: [] };

export function tryBox(light) {
  const refused = refusal?.light === light.name && refusal;
  const onsubmit = (event) => {
    event.preventDefault();
    show(light.name);
  };
  const effectProps = {
    id: 'effect',
    placeholder: ['blink', light.colourChoices?.[0], 'period=500ms'].filter(Boolean).join(' '),
    required: true,
    spellcheck: 'false',
    autocapitalize: 'off',
    autocomplete: 'off',
    'aria-invalid': Boolean(refused),
    'aria-describedby': 'refusal',
  };
  return h('form', { onsubmit },
    h('fieldset', { class: 'try', disabled: page.readOnly },
      field('Effect', input('effect', effectProps)),
      colourField(light),
      field('Priority', input('priority', { type: 'number', required: true })),
      field('For', input('ttl', { placeholder: 'for good', size: 7 })),
      action('Show', null, { type: 'submit', class: 'primary' }),
      h('div', { id: 'refusal', role: 'alert' }, refused && explain(refused)),
      field('Examples', examples(light))));
}

function input(name, props) {
  return h('input', { type: 'text', ...props, value: draft[name], oninput: (event) => edit(name, event.target.value) });
}

function edit(name, value) {
  draft[name] = value;
  refusal = null;
  refresh();
}

async function show(light) {
  const body = { effect: draft.effect, priority: Number(draft.priority), ttl: draft.ttl.trim() || undefined };
  try {
    await call('PUT', path`/lights/${light}/requests/console`, body);
    refusal = null;
  } catch (problem) {
    refusal = { light, text: body.effect, problem };
  }
  refresh();
}

function explain({ text, problem: { message, start, end } }) {
  return h('p', { class: 'reason invalid' },
    end > start && h('code', null, text.slice(0, start), h('mark', null, text.slice(start, end)), text.slice(end)),
    message);
}

function examples(light) {
  // They are fetched each time the list is used, since bundles can add effects.
  const load = async () => {
    const target = offered;
    target.effects = await call('GET', path`/lights/${light.name}/effects`).catch(() => target.effects);
    refresh();
  };
  const key = [light.name, light.type, light.colours, light.channels.length].join(' ');
  if (offered.key !== key) {
    offered = { key, effects: [] };
    load();
  }
  const { effects } = offered;
  const value = effects.some((effect) => effect.examples.includes(draft.effect)) ? draft.effect : '';
  return h('select', { value, onfocus: load, onchange: (event) => edit('effect', event.target.value) },
    h('option', { value: '' }, 'Choose an example…'),
    effects.map((effect) =>
      h('optgroup', { key: effect.name, label: `${effect.name}: ${effect.summary}` },
        effect.examples.map((example) => h('option', { value: example }, example)))));
}

/** Any colour for an LED with red, green and blue, a list for other sets of dies, and nothing for a single die. */
function colourField({ colourChoices }) {
  if (!colourChoices) {
    return false;
  }
  if (['red', 'green', 'blue'].every((colour) => colourChoices.includes(colour))) {
    return field('Colour', h('input', { type: 'color', value: draft.colour, oninput: pickColour }));
  }
  const value = draft.effect.split(/\s+/).find((word) => colourChoices.includes(word)) ?? '';
  const onchange = (event) => edit('effect', withColour(draft.effect, event.target.value));
  return field('Colour', h('select', { id: 'colour', value, onchange },
    h('option', { value: '', disabled: true }, '–'),
    colourChoices.map((colour) => h('option', { value: colour }, colour))));
}

function pickColour(event) {
  draft.colour = event.target.value;
  edit('effect', withColour(draft.effect, draft.colour));
}

/** Puts a colour in place of the effect's first, or else where one belongs: before the options. */
function withColour(effect, colour) {
  const words = effect.match(/(?:"(?:\\.|[^"\\])*"|\S)+/g) ?? ['solid'];
  if (/^(on|off)$/i.test(words[0])) {
    words[0] = 'solid';
  }
  // Amber is the one colour of effects that CSS lacks.
  const at = words.findIndex((word, i) => i > 0 && (/^amber$/i.test(word) || CSS.supports('color', word)));
  const options = words.findIndex((word) => /^[\w.-]+=/.test(word));
  words.splice([at, options, words.length].find((index) => index >= 0), at >= 0 ? 1 : 0, colour);
  return words.join(' ');
}
