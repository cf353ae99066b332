// Draws LEDs.

import { h } from './dom.js';

/** An LED whose colour is not configured is drawn in a warm white. */
const UNKNOWN = [255, 237, 199];
const UNLIT = [38, 43, 51];

const components = (colour) => [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));

/** PWM is linear in light, and a screen's values are not. */
const onScreen = (share) => Math.min(1, share) ** (1 / 2.2);

/** One LED, from its red, green and blue on the screen, each from 0 to 1. */
function led(seen) {
  const level = Math.max(...seen);
  const face = seen.map((value, i) => Math.round(255 * value + UNLIT[i] * (1 - level * 0.6) * (1 - value)));
  const glow = seen.map((value) => Math.round((255 * value) / (level || 1)));
  return h('span', {
    class: 'led',
    '--face': `rgb(${face})`,
    '--glow': `rgba(${glow},${(0.7 * level).toFixed(2)})`,
  });
}

/** One die at a share of its full light. Its colour is given as a screen shows it, so it keeps its hue. */
export function die(colour, share) {
  const rgb = colour ? components(colour) : UNKNOWN;
  return led(rgb.map((value) => (value / (Math.max(...rgb) || 1)) * onScreen(share)));
}

function pixelLed(light, pixel) {
  const shares = components(pixel).map((level) => level / 255);
  return light.colours || light.type === 'rgb' ? led(shares.map(onScreen)) : die(undefined, shares[0]);
}

/** A light's LEDs in their arrangement. Without a picture, it is a question mark and not a dark LED. */
export function leds(light, picture) {
  if (!picture) {
    return h('span', { class: 'leds unknown' }, '?');
  }
  const form = light.type === 'matrix' ? 'matrix' : picture.width > 1 && light.type !== 'rgb' ? 'bar' : 'single';
  return h('span', { class: `leds ${form}`, '--columns': Math.min(picture.width, 16) },
    picture.pixels.map((pixel) => pixelLed(light, pixel)));
}

/** The colours of one LED's dies, as dots. */
export function swatches(colours) {
  return colours.map((colour) =>
    h('span', { class: 'swatch', role: 'img', 'aria-label': colour, title: colour, '--colour': colour }));
}
