// Types and drawing functions for charts.js and explorer.js. The page joins all its scripts into one module.

/**
 * @typedef {object} Column An objective, constraint or variable of the problem.
 * @property {string} label The name with its unit.
 * @property {string} name
 * @property {string} unit
 * @property {string} goal A constraint's limits as text, or else the role.
 * @property {string} role
 * @property {boolean} log Whether the study gives it a logarithmic scale.
 * @property {string[]} [choices] The texts of a choice or a boolean, whose values are positions among these.
 */

/**
 * @typedef {object} Design
 * @property {string} source Who found it.
 * @property {(number | null)[]} values One for each column.
 * @property {string[]} [lists] The text of each list.
 * @property {string[]} [bars] For each list, the height of each item's bar as a digit; empty if it has no bars.
 */

/**
 * @typedef {object} Scale Maps between a column's values and the share of the way along its axis, from 0 to 1.
 * @property {(value: number) => number} share
 * @property {(share: number) => number} value
 * @property {{ value: number, label: string }[]} ticks
 */

/**
 * @typedef {object} State What the views of one problem share. The first design is the recommended one.
 * @property {string} recommended What the recommended design is called.
 * @property {Column[]} columns
 * @property {string[]} [lists] The labels of the lists that are shown whole, and not as a column for each item.
 * @property {Design[]} designs
 * @property {Scale[]} scales
 * @property {[number, number][]} limits The filter on each column.
 * @property {boolean[]} passes Whether each design passes all filters.
 * @property {number} colorBy The column that colours the designs, or -1 for none.
 * @property {number} pinned The design that was last clicked.
 * @property {number} shown The design under the pointer, or else the pinned one.
 */

/**
 * @typedef {object} View
 * @property {Element} node
 * @property {() => void} [updateFilters] Called when the filters have changed.
 * @property {() => void} [updateShown] Called when another design is shown.
 */

/**
 * @typedef {object} Actions How a view changes the state, and so updates all views.
 * @property {(column: number, low: number, high: number) => void} setFilter
 * @property {(design: number) => void} hover
 * @property {(design: number) => void} pin
 */

const SVG_TAGS = new Set(["svg", "g", "path", "circle", "rect", "text", "title"]);
const MAX_CHOICE_TICKS = 20;
const VIRIDIS = [[68, 1, 84], [59, 82, 139], [33, 145, 140], [94, 201, 98], [222, 205, 30]];

/**
 * Creates an HTML or SVG element. Strings among the children become text, and are never read as markup.
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 * @param {(Node | string)[]} children
 * @returns {HTMLElement}
 */
function element(tag, attributes = {}, ...children) {
  const node = document.createElementNS(`http://www.w3.org/${SVG_TAGS.has(tag) ? "2000/svg" : "1999/xhtml"}`, tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, String(value));
  node.append(...children);
  return /** @type {HTMLElement} */ (node);
}

/** @type {(value: number) => boolean} */
const needsExponent = (value) => value !== 0 && (Math.abs(value) < 0.99999e-4 || Math.abs(value) >= 1e6);

/** @type {(value: number | null, digits?: number, withExponent?: boolean) => string} */
function formatNumber(value, digits = 5, withExponent = false) {
  if (value === null) return "";
  const rounded = Number(value.toPrecision(digits));
  if (needsExponent(rounded) || (withExponent && rounded !== 0)) return rounded.toExponential().replace("+", "");
  return String(rounded);
}

/** @type {(column: Column, value: number | null, digits?: number) => string} */
function formatValue(column, value, digits = 5) {
  return column.choices && value !== null ? column.choices[value] : formatNumber(value, digits);
}

/** @type {(text: string, length: number) => string} */
function shorten(text, length) {
  const characters = [...text];
  return characters.length > length ? `${characters.slice(0, length - 1).join("")}…` : text;
}

/**
 * A variable gets a logarithmic axis if the study asks for one. An objective or constraint gets one by the rule of the
 * figures: it spans more than a factor of 100, and its median would lie in the first tenth of a linear axis but not in
 * the last quarter of a logarithmic one. The last condition rules out values that merely come close to 0.
 * @type {(column: Column, values: number[], low: number, high: number) => boolean}
 */
function isLogarithmic(column, values, low, high) {
  if (low <= 0) return false;
  if (column.log) return high / low > 1.001;
  if (column.role === "variable" || high / low <= 100) return false;
  const median = [...values].sort((a, b) => a - b)[(values.length - 1) >> 1];
  return median - low < 0.1 * (high - low) && Math.log(median / low) < 0.75 * Math.log(high / low);
}

/**
 * Ticks at powers of ten, and on a short axis at twice and five times those too. The arguments are in decades.
 * @type {(start: number, length: number) => number[]}
 */
function logarithmicTicks(start, length) {
  const stride = Math.ceil(length / 7);
  const multiples = length < 2.5 ? [1, 2, 5] : [1];
  const ticks = [];
  for (let exponent = Math.floor(start); exponent <= start + length; exponent += stride) {
    ticks.push(...multiples.map((multiple) => multiple * 10 ** exponent));
  }
  return ticks;
}

/**
 * Ticks at the smallest step of 1, 2 or 5 times a power of ten that covers the range in at most seven steps.
 * @type {(low: number, high: number) => number[]}
 */
function linearTicks(low, high) {
  const minStep = (high - low) / 7;
  const power = 10 ** Math.floor(Math.log10(minStep));
  const step = power * ([1, 2, 5].find((multiple) => multiple * power >= minStep) ?? 10);
  const ticks = [];
  for (let i = Math.floor(low / step); i * step <= high + step; i++) ticks.push(i * step);
  return ticks;
}

/**
 * An axis with an equal band for each choice that some design has. Of very many, only some get a label.
 * @type {(choices: string[], values: number[]) => Scale}
 */
function choiceScale(choices, values) {
  const used = [...new Set(values)].sort((a, b) => a - b);
  const stride = Math.ceil(used.length / MAX_CHOICE_TICKS);
  // A filter's limit may lie between two choices, which is the edge between their bands.
  const bandsBelow = (/** @type {number} */ value) =>
    used.filter((position) => position < value).length + (used.includes(value) ? 0.5 : 0);
  return {
    share: (value) => bandsBelow(value) / used.length,
    value: (at) => used[Math.max(0, Math.min(used.length - 1, Math.floor(at * used.length)))],
    ticks: used.filter((_, i) => i % stride === 0).map((value) => ({ value, label: choices[value] })),
  };
}

/** @type {(column: Column, values: number[]) => Scale} */
function createScale(column, values) {
  if (column.choices && values.length > 0) return choiceScale(column.choices, values);
  let [low, high] = values.length ? [Math.min(...values), Math.max(...values)] : [0, 1];
  const log = isLogarithmic(column, values, low, high);

  // A constant column would give an axis of no length, so it is widened by a tenth each way, or by 1 around 0.
  if (high - low <= 1e-12 * Math.abs(high)) {
    low -= (Math.abs(low) || 10) / 10;
    high += (Math.abs(high) || 10) / 10;
  }

  // The axis has a margin of 4% at each end.
  const [from, to] = log ? [Math.log10(low), Math.log10(high)] : [low, high];
  const start = from - 0.04 * (to - from);
  const length = 1.08 * (to - from);
  const share = (/** @type {number} */ value) => ((log ? Math.log10(value) : value) - start) / length;

  const candidates = log && length > 1 ? logarithmicTicks(start, length) : linearTicks(low, high);
  const ticks = candidates.filter((tick) => share(tick) >= 0 && share(tick) <= 1);
  const withExponent = ticks.some(needsExponent);
  return {
    share,
    value: (at) => (log ? 10 ** (start + at * length) : start + at * length),
    ticks: ticks.map((value) => ({ value, label: formatNumber(value, 13, withExponent) })),
  };
}

/**
 * The colour at a share, from 0 to 1, of the way along the viridis colour map.
 * @type {(share: number) => string}
 */
function viridis(share) {
  const at = Math.max(0, Math.min(0.999, share)) * (VIRIDIS.length - 1);
  const [from, to] = VIRIDIS.slice(Math.floor(at));
  return `rgb(${from.map((channel, i) => Math.round(channel + (at % 1) * (to[i] - channel))).join(" ")})`;
}

/** @type {(state: State, design: Design) => string} */
function colorOf(state, design) {
  const value = design.values[state.colorBy] ?? null;
  return value === null ? "#0072b2" : viridis(state.scales[state.colorBy].share(value));
}

/**
 * A small bar chart of a list, from the digit of each item.
 * @type {(digits: string) => Element}
 */
function listBars(digits) {
  const width = digits.length > 60 ? 1 : 0.8;
  const bars = [...digits].map((digit, i) => (digit === "0" ? "" : `M${i} 9h${width}v-${digit}h-${width}z`));
  const attributes = { class: "bars", viewBox: `0 0 ${digits.length} 9`, preserveAspectRatio: "none" };
  return element("svg", attributes, element("path", { d: bars.join("") }));
}

/**
 * The pointer's position in the coordinates of an SVG element.
 * @type {(svg: Element, event: MouseEvent) => DOMPoint}
 */
function pointerPosition(svg, event) {
  const screenToSvg = /** @type {SVGSVGElement} */ (svg).getScreenCTM()?.inverse();
  return new DOMPoint(event.clientX, event.clientY).matrixTransform(screenToSvg);
}

/** @type {(column: Column) => boolean} */
const isObjective = (column) => column.role === "minimize" || column.role === "maximize";

/**
 * Greys out the marks of designs that fail a filter, and puts them behind the others.
 * @type {(state: State, marks: Element[], passingLayer: Element, failingLayer: Element) => void}
 */
function applyFilters(state, marks, passingLayer, failingLayer) {
  marks.forEach((mark, i) => {
    const layer = state.passes[i] ? passingLayer : failingLayer;
    mark.classList.toggle("out", !state.passes[i]);
    if (mark.parentNode !== layer) layer.append(mark);
  });
}
