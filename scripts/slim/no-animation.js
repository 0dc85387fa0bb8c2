// Stands in for d3-transition and d3-interpolate, 10 kB with which React Flow could glide from one view to another.
// The designer never gives it a duration.
import { selection } from 'd3-selection';

export const interrupt = () => undefined;
export const [interpolate, interpolateZoom] = [];

Object.assign(selection.prototype, {
  interrupt() {
    return this;
  },
  // A double click on the minimap starts one, which the minimap then ignores.
  transition: () => ({ duration: () => ({ call: () => undefined }) }),
});
