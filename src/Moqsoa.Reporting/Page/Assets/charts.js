// The two charts of the design explorer: a scatter plot and parallel coordinates.

/** @typedef {{ left: number, right: number, top: number, bottom: number }} PlotArea */

const COLOR_BAR_STEPS = 60;

/** @type {(column: Column) => string} */
function axisTitle(column) {
  const direction = { minimize: ", lower is better", maximize: ", higher is better" }[column.role] ?? "";
  return shorten(column.label, 40) + direction;
}

/**
 * The title of a vertical axis, which reads upwards along the line at x.
 * @type {(column: Column, area: PlotArea, x: number) => Element}
 */
function verticalTitle(column, { top, bottom }, x) {
  const style = { "text-anchor": "middle", "font-size": 13 };
  return element("text", { transform: "rotate(-90)", x: -(top + bottom) / 2, ...style, y: x }, axisTitle(column));
}

/**
 * The label of a tick. A choice is cut to the width that there is, and the pointer shows all of it.
 * @type {(column: Column, attributes: Record<string, string | number>, label: string, width: number) => Element}
 */
function tickLabel(column, attributes, label, width) {
  if (!column.choices) return element("text", attributes, label);
  return element("text", attributes, shorten(label, Math.max(3, Math.floor(width / 6.2))), element("title", {}, label));
}

/**
 * The grid, tick labels, frame and axis titles of the scatter plot.
 * @type {(svg: Element, state: State, area: PlotArea, xColumn: number, yColumn: number) => void}
 */
function drawScatterAxes(svg, state, area, xColumn, yColumn) {
  const { left, right, top, bottom } = area;
  const xSpacing = (right - left) / state.scales[xColumn].ticks.length;
  for (const tick of state.scales[xColumn].ticks) {
    const x = xPosition(state.scales[xColumn], area, tick.value);
    svg.append(
      element("path", { class: "grid", d: `M${x} ${top}V${bottom}` }),
      tickLabel(state.columns[xColumn], { x, y: bottom + 18, "text-anchor": "middle" }, tick.label, xSpacing),
    );
  }
  for (const tick of state.scales[yColumn].ticks) {
    const y = yPosition(state.scales[yColumn], area, tick.value);
    svg.append(
      element("path", { class: "grid", d: `M${left} ${y}H${right}` }),
      tickLabel(state.columns[yColumn], { x: left - 7, y: y + 4, "text-anchor": "end" }, tick.label, left - 26),
    );
  }
  const xTitle = axisTitle(state.columns[xColumn]);
  svg.append(
    element("path", { class: "frame", d: `M${left} ${top}H${right}V${bottom}H${left}Z` }),
    element("text", { x: (left + right) / 2, y: bottom + 40, "text-anchor": "middle", "font-size": 13 }, xTitle),
    verticalTitle(state.columns[yColumn], area, 16),
  );
}

/** @type {(scale: Scale, area: PlotArea, value: number) => number} */
const xPosition = (scale, { left, right }, value) => left + scale.share(value) * (right - left);

/** @type {(scale: Scale, area: PlotArea, value: number) => number} */
const yPosition = (scale, { top, bottom }, value) => bottom - scale.share(value) * (bottom - top);

/** @type {(svg: Element, state: State, area: PlotArea) => void} */
function drawColorBar(svg, state, area) {
  const { right, top, bottom } = area;
  const scale = state.scales[state.colorBy];
  const column = state.columns[state.colorBy];
  const step = (bottom - top) / COLOR_BAR_STEPS;
  for (let i = 0; i < COLOR_BAR_STEPS; i++) {
    const share = i / (COLOR_BAR_STEPS - 1);
    const fill = viridis(column.choices ? scale.share(scale.value(share)) : share);
    svg.append(element("rect", { x: right + 12, y: bottom - (i + 1) * step, width: 10, height: step + 0.6, fill }));
  }
  for (const tick of scale.ticks) {
    const y = bottom + 4 - scale.share(tick.value) * (bottom - top);
    svg.append(tickLabel(column, { x: right + 27, y }, tick.label, 56));
  }
  svg.append(verticalTitle(column, area, 874));
}

/**
 * A scatter plot of one column against another. The design nearest to the pointer is shown, and a click pins it.
 * @type {(state: State, actions: Actions, xColumn: number, yColumn: number) => View}
 */
function scatterView(state, actions, xColumn, yColumn) {
  const hasColorBar = state.colorBy >= 0;
  const area = { left: 84, right: hasColorBar ? 780 : 860, top: 10, bottom: 400 };
  const svg = element("svg", {
    class: "scatter",
    viewBox: "0 0 880 448",
    role: "img",
    "aria-label": "The trade-off between the designs",
  });
  drawScatterAxes(svg, state, area, xColumn, yColumn);
  if (hasColorBar) drawColorBar(svg, state, area);

  const points = state.designs.map(({ values }) => {
    const [x, y] = [values[xColumn], values[yColumn]];
    // An imported design has no variables, so it is put outside the picture when one is plotted.
    if (x === null || y === null) return [-999, -999];
    return [xPosition(state.scales[xColumn], area, x), yPosition(state.scales[yColumn], area, y)];
  });
  const r = points.length > 500 ? 2.8 : 3.8;
  const dots = points.map(([cx, cy], i) => element("circle", { cx, cy, r, fill: colorOf(state, state.designs[i]) }));
  const failingLayer = element("g");
  const passingLayer = element("g", { class: "dots" });
  const highlight = element("circle", { class: "ring", r: 6 });
  const [firstX, firstY] = points[0];
  const labelY = firstY + (firstY < 40 ? 22 : -11);
  svg.append(
    failingLayer,
    passingLayer,
    element("circle", { class: "recommended", cx: firstX, cy: firstY, r: 9 }),
    highlight,
    element("text", { class: "recommended", x: firstX + 12, y: labelY }, state.recommended),
  );

  const nearestDesign = (/** @type {MouseEvent} */ event) => {
    const pointer = pointerPosition(svg, event);
    const distances = points.map(([x, y], i) =>
      state.passes[i] ? Math.hypot(x - pointer.x, y - pointer.y) : Infinity);
    const minDistance = Math.min(...distances);
    return minDistance < 40 ? distances.indexOf(minDistance) : state.pinned;
  };
  svg.onpointermove = (event) => actions.hover(nearestDesign(event));
  svg.onpointerleave = () => actions.hover(state.pinned);
  svg.onclick = (event) => actions.pin(nearestDesign(event));
  return {
    node: svg,
    updateFilters: () => applyFilters(state, dots, passingLayer, failingLayer),
    updateShown() {
      highlight.setAttribute("cx", String(points[state.shown][0]));
      highlight.setAttribute("cy", String(points[state.shown][1]));
    },
  };
}

/**
 * The three lines above an axis of the parallel coordinates, cut to the width that the axis has.
 * @type {(column: Column, x: number, width: number) => Element[]}
 */
function parallelAxisHeading(column, x, width) {
  const name = shorten(column.name, Math.floor(width / 7.5));
  const tooltip = element("title", {}, column.label);
  const detailStyle = { "text-anchor": "middle", "font-size": 11, fill: "#59636e" };
  return [
    element("text", { x, y: 16, "text-anchor": "middle", "font-weight": "bold" }, name, tooltip),
    ...[column.goal, column.unit].map((text, line) =>
      element("text", { x, y: 30 + 14 * line, ...detailStyle }, shorten(text, Math.floor(width / 5.6)))),
  ];
}

/**
 * Brushing: a drag over the handle filters the column to the range that it covers, and a click clears that filter.
 * @type {(handle: HTMLElement, actions: Actions, column: number, valueAt: (event: MouseEvent) => number) => void}
 */
function enableBrushing(handle, actions, column, valueAt) {
  handle.onpointerdown = (start) => {
    const from = valueAt(start);
    handle.setPointerCapture(start.pointerId);
    actions.setFilter(column, -Infinity, Infinity);
    handle.onpointermove = (event) => {
      if (Math.abs(event.clientY - start.clientY) <= 2) return;
      const to = valueAt(event);
      actions.setFilter(column, Math.min(from, to), Math.max(from, to));
    };
  };
  handle.onlostpointercapture = () => (handle.onpointermove = null);
}

/**
 * Parallel coordinates: one axis for each column, and one line for each design.
 * @type {(state: State, actions: Actions) => View}
 */
function parallelView(state, actions) {
  const width = Math.max(1200, 76 * state.columns.length);
  const spacing = width / state.columns.length;
  const [top, bottom] = [54, 300];
  const x = (/** @type {number} */ column) => (column + 0.5) * spacing;
  const y = (/** @type {number} */ column, /** @type {number} */ value) => {
    // A filter's limit may lie beyond the axis, or be negative on a logarithmic one, where its share is NaN.
    const share = state.scales[column].share(value) || 0;
    return bottom - Math.max(0, Math.min(1, share)) * (bottom - top);
  };
  const pathOf = (/** @type {Design} */ design) => {
    const coordinates = design.values.flatMap((value, c) => (value === null ? [] : [x(c), y(c, value)]));
    return `M${coordinates.map((coordinate) => coordinate.toFixed(1)).join(" ")}`;
  };

  const lines = state.designs.map((design) => element("path", { d: pathOf(design), stroke: colorOf(state, design) }));
  const failingLayer = element("g", { class: "lines" });
  const passingLayer = element("g", { class: "lines" });
  const highlight = element("path", { class: "ring" });
  const svg = element("svg", { class: "parallel", viewBox: `0 0 ${width} 310`, style: `min-width:${0.8 * width}px` });
  svg.append(failingLayer, passingLayer, highlight);

  // On each axis, the brush shows the filtered range, and the invisible handle takes the pointer's events.
  const brushes = state.columns.map((_, c) => element("rect", { class: "brush", x: x(c) - 7, width: 14 }));
  state.columns.forEach((column, c) => {
    const handle = element("rect", { class: "handle", x: x(c) - 20, y: top - 8, width: 40, height: bottom - top + 16 });
    enableBrushing(handle, actions, c, (event) => {
      const share = (bottom - pointerPosition(svg, event).y) / (bottom - top);
      return Number(state.scales[c].value(share).toPrecision(6));
    });
    const tickLabels = state.scales[c].ticks.map((tick) => {
      const attributes = { class: "halo", x: x(c) - 5, y: y(c, tick.value) + 4, "text-anchor": "end" };
      return tickLabel(column, attributes, tick.label, spacing - 12);
    });
    svg.append(
      element("path", { class: "frame", d: `M${x(c)} ${top}V${bottom}` }),
      ...parallelAxisHeading(column, x(c), spacing),
      ...tickLabels,
      brushes[c],
      handle,
    );
  });

  return {
    node: element("div", { class: "scroll" }, svg),
    updateFilters() {
      applyFilters(state, lines, passingLayer, failingLayer);
      state.limits.forEach(([low, high], c) => {
        const isSet = Number.isFinite(low) || Number.isFinite(high);
        const margin = state.columns[c].choices ? 0.5 : 0;
        const [from, to] = [y(c, high + margin), y(c, low - margin)];
        brushes[c].setAttribute("y", String(from));
        brushes[c].setAttribute("height", String(isSet ? Math.max(0, to - from) : 0));
      });
    },
    updateShown: () => highlight.setAttribute("d", pathOf(state.designs[state.shown])),
  };
}
