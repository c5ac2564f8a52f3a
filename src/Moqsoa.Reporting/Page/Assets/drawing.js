/**
 * @typedef {{ label: string, name: string, unit: string, demand: string, role: string, log: boolean }} Column
 * @typedef {{ source: string, values: (number | null)[] }} Design
 * @typedef {{ share: (value: number) => number, value: (share: number) => number, ticks: { value: number, label: string }[] }} Scale
 * @typedef {object} State What the views of one problem share. The first design is the recommended one.
 * @property {string} choice
 * @property {Column[]} columns
 * @property {Design[]} designs
 * @property {Scale[]} scales
 * @property {[number, number][]} limits The filter on each column.
 * @property {boolean[]} passes Whether each design passes all filters.
 * @property {number} colorBy
 * @property {number} pinned
 * @property {number} shown The design under the pointer, or else the pinned one.
 * @typedef {{ node: Element, filter?: () => void, show?: () => void }} View
 * @typedef {{ limit: (column: number, low: number, high: number) => void, hover: (design: number) => void, pin: (design: number) => void }} Actions
 */

const SVG_TAGS = new Set(["svg", "g", "path", "circle", "rect", "text", "title"]);
const VIRIDIS = [[68, 1, 84], [59, 82, 139], [33, 145, 140], [94, 201, 98], [222, 205, 30]];

/**
 * Makes an element. Strings among the children stay text.
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 * @param {(Node | string)[]} children
 * @returns {HTMLElement}
 */
function make(tag, attributes = {}, ...children) {
  const node = document.createElementNS(`http://www.w3.org/${SVG_TAGS.has(tag) ? "2000/svg" : "1999/xhtml"}`, tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, String(value));
  node.append(...children);
  return /** @type {HTMLElement} */ (node);
}

/** @type {(value: number) => boolean} */
const needsExponent = (value) => value !== 0 && (Math.abs(value) < 0.99999e-4 || Math.abs(value) >= 1e6);

/** @type {(value: number | null, digits?: number, withExponent?: boolean) => string} */
function format(value, digits = 5, withExponent = false) {
  if (value === null) return "";
  const rounded = Number(value.toPrecision(digits));
  return needsExponent(rounded) || (withExponent && rounded !== 0) ? rounded.toExponential().replace("+", "") : String(rounded);
}

/** @type {(text: string, length: number) => string} */
const shorten = (text, length) => (text.length > length ? `${text.slice(0, length - 1)}…` : text);

/** @type {(column: Column, values: number[]) => Scale} */
function scaleOf(column, values) {
  let [low, high] = values.length ? [Math.min(...values), Math.max(...values)] : [0, 1];
  const log = low > 0 && high / low > (column.log ? 1.001 : column.role === "variable" ? Infinity : 100);
  if (high - low <= 1e-12 * Math.abs(high)) [low, high] = [low - (Math.abs(low) || 10) / 10, high + (Math.abs(high) || 10) / 10];
  const [from, to] = log ? [Math.log10(low), Math.log10(high)] : [low, high];
  const [start, length] = [from - 0.04 * (to - from), 1.08 * (to - from)];

  /** @type {number[]} */
  const ticks = [];
  if (log && length > 1) {
    const stride = Math.ceil(length / 7);
    for (let e = Math.floor(start); e <= start + length; e += stride) ticks.push(...(length < 2.5 ? [1, 2, 5] : [1]).map((m) => m * 10 ** e));
  } else {
    const power = 10 ** Math.floor(Math.log10((high - low) / 7));
    const step = power * ([1, 2, 5].find((m) => m * power >= (high - low) / 7) ?? 10);
    for (let i = Math.floor(low / step); i * step <= high + step; i++) ticks.push(i * step);
  }
  const share = (/** @type {number} */ value) => ((log ? Math.log10(value) : value) - start) / length;
  const within = ticks.filter((tick) => share(tick) >= 0 && share(tick) <= 1);
  return {
    share,
    value: (at) => (log ? 10 ** (start + at * length) : start + at * length),
    ticks: within.map((value) => ({ value, label: format(value, 13, within.some(needsExponent)) })),
  };
}

/** @type {(share: number) => string} */
function ramp(share) {
  const at = Math.max(0, Math.min(0.999, share)) * (VIRIDIS.length - 1);
  const [from, to] = VIRIDIS.slice(Math.floor(at));
  return `rgb(${from.map((part, i) => Math.round(part + (at % 1) * (to[i] - part))).join(" ")})`;
}

/** @type {(state: State, design: Design) => string} */
function colorOf(state, design) {
  const value = design.values[state.colorBy] ?? null;
  return value === null ? "#0072b2" : ramp(state.scales[state.colorBy].share(value));
}

/** @type {(svg: Element, event: MouseEvent) => DOMPoint} */
const pointerIn = (svg, event) => new DOMPoint(event.clientX, event.clientY).matrixTransform(/** @type {SVGSVGElement} */ (svg).getScreenCTM()?.inverse());

/** @type {(column: Column) => string} */
const goalOf = (column) => ({ minimize: ", lower is better", maximize: ", higher is better" })[column.role] ?? "";

/**
 * Greys out the marks of designs that fail a filter, and puts them behind the others.
 * @type {(state: State, marks: Element[], accepted: Element, rejected: Element) => void}
 */
function sortOut(state, marks, accepted, rejected) {
  marks.forEach((mark, i) => {
    const layer = state.passes[i] ? accepted : rejected;
    mark.classList.toggle("out", !state.passes[i]);
    if (mark.parentNode !== layer) layer.append(mark);
  });
}
