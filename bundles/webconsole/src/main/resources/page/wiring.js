// Where a light is wired. A channel is a pin of the light's own chip, or CHIP/PIN.

/** Each channel's chip, its pin, and the colour of its die if that is known. */
export function pins(light) {
  return light.channels.map((channel, index) => {
    const [pin, chip = light.chip] = channel.split('/').reverse();
    return { chip, pin, colour: light.colours?.[index % light.colours.length] };
  });
}

/** The light's own chip, then the others. */
export function chipsOf(light) {
  return [...new Set([light.chip, ...pins(light).map(({ chip }) => chip)])];
}

/** The kernel's LEDs and GPIO lines are on no bus. A chip that was never valid has no bus either, and no channels. */
export function needsNoBus(chip) {
  return !chip.bus && (chip.state !== 'invalid' || chip.channels.length > 0);
}
