// The colour of each destination, and of text on it.
"use strict";
/* global data */
/* exported colourOf */

/**
 * Okabe and Ito's colours while there are enough, and otherwise a ramp that also runs from light to
 * dark. Both can be told apart with any common colour blindness.
 * @type {{fill: string, ink: string}[]}
 */
const colourOf = data.ports.map((_, port, ports) => {
  // From the last port backwards, since the far destinations take up most of the picture.
  const distinct = [
    [0, 114, 178], [230, 159, 0], [0, 158, 115], [240, 228, 66], [204, 121, 167], [86, 180, 233], [213, 94, 0], [187, 187, 187],
  ];
  const ramp = [[250, 232, 90], [130, 205, 90], [35, 160, 140], [50, 105, 145], [70, 30, 110]];
  const along = (port / (ports.length - 1)) * (ramp.length - 1);
  const step = Math.min(Math.floor(along), ramp.length - 2);
  const rgb = ports.length <= distinct.length
    ? distinct[ports.length - 1 - port]
    : ramp[step].map((low, channel) => Math.round(low + (ramp[step + 1][channel] - low) * (along - step)));
  return { fill: `rgb(${rgb.join(",")})`, ink: 0.3 * rgb[0] + 0.6 * rgb[1] + 0.1 * rgb[2] > 135 ? "#000" : "#fff" };
});
