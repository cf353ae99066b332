// Puts the page together.

import { busDetail } from './bus.js';
import { chipDetail } from './chip.js';
import { h, patch } from './dom.js';
import { legend } from './legend.js';
import { lightDetail } from './light.js';
import { lines } from './lines.js';
import { panel } from './panel.js';
import { signals } from './signals.js';
import { find, follow, page, selection } from './store.js';
import { failure, problems, toolbar } from './toolbar.js';
import { tree } from './tree.js';
import { card, hint } from './widgets.js';

const DETAILS = { bus: busDetail, chip: chipDetail, light: lightDetail };

function selected() {
  const { type, name } = selection();
  const thing = find(type, name);
  return thing
    ? DETAILS[type](thing)
    : card('detail', 'Details', null,
        hint(page.live && name ? `There is no ${type} named ${name} now.` : 'Select a bus, a chip or a light.'));
}

function render() {
  patch(document.getElementById('pilotlight'), [
    toolbar(),
    problems(),
    h('div', { class: page.live ? 'body' : 'body stale' },
      panel(),
      h('div', { class: 'columns' }, tree(), selected()),
      signals(),
      lines(),
      legend()),
    failure(),
  ]);
}

// The console's own header has no viewport, without which a tablet shrinks a desktop-wide page.
document.head.append(
  Object.assign(document.createElement('meta'), { name: 'viewport', content: 'width=device-width, initial-scale=1' }));
follow(render);
