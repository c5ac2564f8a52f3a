/**
 * One column against another. The design nearest to the pointer is shown, and a click pins it.
 * @type {(state: State, actions: Actions, across: number, up: number) => View}
 */
function scatterView(state, actions, across, up) {
  const [left, right, top, bottom] = [84, state.colorBy < 0 ? 860 : 780, 10, 400];
  const x = (/** @type {number} */ value) => left + state.scales[across].share(value) * (right - left);
  const y = (/** @type {number} */ value) => bottom - state.scales[up].share(value) * (bottom - top);
  const svg = make("svg", { class: "scatter", viewBox: "0 0 880 448", role: "img", "aria-label": "The trade-off between the designs" });
  for (const tick of state.scales[across].ticks) {
    svg.append(make("path", { class: "grid", d: `M${x(tick.value)} ${top}V${bottom}` }), make("text", { x: x(tick.value), y: bottom + 18, "text-anchor": "middle" }, tick.label));
  }
  for (const tick of state.scales[up].ticks) {
    svg.append(make("path", { class: "grid", d: `M${left} ${y(tick.value)}H${right}` }), make("text", { x: left - 7, y: y(tick.value) + 4, "text-anchor": "end" }, tick.label));
  }
  const name = (/** @type {number} */ column) => shorten(state.columns[column].label, 40) + goalOf(state.columns[column]);
  const upright = { transform: "rotate(-90)", x: -(top + bottom) / 2, "text-anchor": "middle", "font-size": 13 };
  svg.append(
    make("path", { class: "frame", d: `M${left} ${top}H${right}V${bottom}H${left}Z` }),
    make("text", { x: (left + right) / 2, y: bottom + 40, "text-anchor": "middle", "font-size": 13 }, name(across)),
    make("text", { ...upright, y: 16 }, name(up)),
  );
  if (state.colorBy >= 0) {
    const [scale, step] = [state.scales[state.colorBy], (bottom - top) / 60];
    for (let i = 0; i < 60; i++) svg.append(make("rect", { x: right + 12, y: bottom - (i + 1) * step, width: 10, height: step + 0.6, fill: ramp(i / 59) }));
    for (const tick of scale.ticks) svg.append(make("text", { x: right + 27, y: bottom + 4 - scale.share(tick.value) * (bottom - top) }, tick.label));
    svg.append(make("text", { ...upright, y: 874 }, name(state.colorBy)));
  }

  // An imported design has no variables, so it lies outside the picture when one is plotted.
  const places = state.designs.map(({ values: { [across]: a, [up]: b } }) => (a === null || b === null ? [-999, -999] : [x(a), y(b)]));
  const dots = places.map(([cx, cy], i) => make("circle", { cx, cy, r: places.length > 500 ? 2.8 : 3.8, fill: colorOf(state, state.designs[i]) }));
  const [rejected, accepted, ring] = [make("g"), make("g", { class: "dots" }), make("circle", { class: "ring", r: 6 })];
  const [choiceX, choiceY] = places[0];
  svg.append(rejected, accepted, make("circle", { class: "choice", cx: choiceX, cy: choiceY, r: 9 }), ring);
  svg.append(make("text", { class: "choice", x: choiceX + 12, y: choiceY + (choiceY < 40 ? 22 : -11) }, state.choice));

  const nearest = (/** @type {MouseEvent} */ event) => {
    const pointer = pointerIn(svg, event);
    const distances = places.map(([cx, cy], i) => (state.passes[i] ? Math.hypot(cx - pointer.x, cy - pointer.y) : Infinity));
    const least = Math.min(...distances);
    return least < 40 ? distances.indexOf(least) : state.pinned;
  };
  svg.onpointermove = (event) => actions.hover(nearest(event));
  svg.onpointerleave = () => actions.hover(state.pinned);
  svg.onclick = (event) => actions.pin(nearest(event));
  return {
    node: svg,
    filter: () => sortOut(state, dots, accepted, rejected),
    show() {
      ring.setAttribute("cx", String(places[state.shown][0]));
      ring.setAttribute("cy", String(places[state.shown][1]));
    },
  };
}

/**
 * Parallel coordinates. A drag along an axis filters by it, and a click clears that filter.
 * @type {(state: State, actions: Actions) => View}
 */
function parallelView(state, actions) {
  const width = Math.max(1200, 76 * state.columns.length);
  const [top, bottom, gap] = [54, 300, width / state.columns.length];
  const x = (/** @type {number} */ column) => (column + 0.5) * gap;
  const y = (/** @type {number} */ column, /** @type {number} */ value) => bottom - Math.max(0, Math.min(1, state.scales[column].share(value) || 0)) * (bottom - top);
  const pathOf = (/** @type {Design} */ design) => `M${design.values.flatMap((value, c) => (value === null ? [] : [x(c).toFixed(1), y(c, value).toFixed(1)])).join(" ")}`;
  const lines = state.designs.map((design) => make("path", { d: pathOf(design), stroke: colorOf(state, design) }));
  const [rejected, accepted, marked] = [make("g", { class: "lines" }), make("g", { class: "lines" }), make("path", { class: "ring" })];
  const svg = make("svg", { class: "parallel", viewBox: `0 0 ${width} 310`, style: `min-width:${0.8 * width}px` }, rejected, accepted, marked);

  const brushes = state.columns.map((column, c) => {
    const brush = make("rect", { class: "brush", x: x(c) - 7, width: 14 });
    const handle = make("rect", { class: "handle", x: x(c) - 20, y: top - 8, width: 40, height: bottom - top + 16 });
    const valueAt = (/** @type {MouseEvent} */ event) => Number(state.scales[c].value((bottom - pointerIn(svg, event).y) / (bottom - top)).toPrecision(6));
    handle.onpointerdown = (start) => {
      const from = valueAt(start);
      handle.setPointerCapture(start.pointerId);
      actions.limit(c, -Infinity, Infinity);
      handle.onpointermove = (now) => {
        if (Math.abs(now.clientY - start.clientY) > 2) actions.limit(c, Math.min(from, valueAt(now)), Math.max(from, valueAt(now)));
      };
    };
    handle.onlostpointercapture = () => (handle.onpointermove = null);
    svg.append(
      make("path", { class: "frame", d: `M${x(c)} ${top}V${bottom}` }),
      make("text", { x: x(c), y: 16, "text-anchor": "middle", "font-weight": "bold" }, shorten(column.name, Math.floor(gap / 7.5)), make("title", {}, column.label)),
      ...[column.demand, column.unit].map((text, line) =>
        make("text", { x: x(c), y: 30 + 14 * line, "text-anchor": "middle", "font-size": 11, fill: "#59636e" }, shorten(text, Math.floor(gap / 5.6)))),
      ...state.scales[c].ticks.map((tick) => make("text", { class: "halo", x: x(c) - 5, y: y(c, tick.value) + 4, "text-anchor": "end" }, tick.label)),
      brush,
      handle,
    );
    return brush;
  });

  return {
    node: make("div", { class: "scroll" }, svg),
    filter() {
      sortOut(state, lines, accepted, rejected);
      state.limits.forEach(([low, high], c) => {
        const isSet = Number.isFinite(low) || Number.isFinite(high);
        brushes[c].setAttribute("y", String(y(c, high)));
        brushes[c].setAttribute("height", String(isSet ? Math.max(0, y(c, low) - y(c, high)) : 0));
      });
    },
    show: () => marked.setAttribute("d", pathOf(state.designs[state.shown])),
  };
}
