const ROWS_AT_ONCE = 100;

/**
 * Every value of the design that is shown.
 * @type {(state: State) => View}
 */
function cardView(state) {
  const node = make("div", { class: "card design" });
  const kinds = state.columns.map((column) => (goalOf(column) === "" ? `${column.role}s` : "objectives"));
  return {
    node,
    show() {
      const design = state.designs[state.shown];
      const rows = state.columns.flatMap((column, c) => [
        ...(kinds[c] === kinds[c - 1] ? [] : [make("tr", { class: "role" }, make("td", { colspan: 2 }, kinds[c]))]),
        make("tr", {}, make("td", { class: "name" }, column.label), make("td", {}, format(design.values[c], 6))),
      ]);
      const title = state.shown === 0 ? `The ${state.choice}` : "Design";
      node.replaceChildren(make("h3", {}, title, make("span", {}, design.source)), make("table", {}, make("tbody", {}, ...rows)));
    },
  };
}

/**
 * The designs that pass the filters. A click on a heading sorts by it, and more rows come as the reader scrolls.
 * @type {(state: State, actions: Actions) => View}
 */
function tableView(state, actions) {
  const body = make("tbody");
  let [sortBy, direction] = [-1, 1];
  /** @type {number[]} */
  let listed = [];

  const addRows = () => {
    for (const i of listed.slice(body.children.length, body.children.length + ROWS_AT_ONCE)) {
      const { source, values } = state.designs[i];
      const row = make("tr", { class: i === 0 ? "first" : "" }, ...values.map((value) => make("td", {}, format(value))), make("td", {}, source));
      row.onpointerenter = () => actions.hover(i);
      row.onclick = () => actions.pin(i);
      body.append(row);
    }
  };
  const refill = () => {
    listed = state.designs.flatMap((_, i) => (state.passes[i] ? [i] : []));
    const key = (/** @type {number} */ i) => state.designs[i].values[sortBy] ?? direction * Number.MAX_VALUE;
    if (sortBy >= 0) listed.sort((a, b) => direction * (key(a) - key(b)));
    body.replaceChildren();
    addRows();
  };

  const inputs = state.columns.map((column) =>
    ["min", "max"].map((end) => /** @type {HTMLInputElement} */ (make("input", { placeholder: end, "aria-label": `${end} ${column.label}` }))));
  const headings = state.columns.map((column, c) => {
    const button = make("button", {}, column.label);
    button.onclick = () => {
      [sortBy, direction] = [c, sortBy === c ? -direction : column.role === "maximize" ? -1 : 1];
      headings.forEach((heading, i) => heading.setAttribute("aria-sort", i !== c ? "none" : direction > 0 ? "ascending" : "descending"));
      refill();
    };
    const read = (/** @type {number} */ end, /** @type {number} */ none) => {
      const text = inputs[c][end].value.trim();
      return text === "" || Number.isNaN(Number(text)) ? none : Number(text);
    };
    for (const input of inputs[c]) input.oninput = () => actions.limit(c, read(0, -Infinity), read(1, Infinity));
    return make("th", {}, button, ...inputs[c]);
  });

  const node = make("div", { class: "list" }, make("table", {}, make("thead", {}, make("tr", {}, ...headings, make("th", {}, "found by"))), body));
  node.onscroll = () => node.scrollTop + 2 * node.clientHeight > node.scrollHeight && addRows();
  body.onpointerleave = () => actions.hover(state.pinned);
  return {
    node,
    filter() {
      inputs.forEach((ends, c) => ends.forEach((input, end) => {
        if (input !== document.activeElement) input.value = Number.isFinite(state.limits[c][end]) ? format(state.limits[c][end], 15) : "";
      }));
      refill();
    },
  };
}

/**
 * Builds the linked views of one problem from the JSON that its element holds.
 * @param {Element} root
 */
function explore(root) {
  /** @type {Pick<State, "choice" | "columns" | "designs">} */
  const data = JSON.parse(String(root.textContent));
  const objectives = data.columns.filter((column) => goalOf(column) !== "").length;
  /** @type {State} */
  const state = {
    ...data,
    scales: data.columns.map((column, c) => scaleOf(column, data.designs.flatMap((design) => design.values[c] ?? []))),
    limits: data.columns.map(() => [-Infinity, Infinity]),
    passes: data.designs.map(() => true),
    colorBy: objectives > 2 ? 2 : -1,
    pinned: 0,
    shown: 0,
  };
  /** @type {View[]} */
  let views = [];
  const count = make("span", { class: "count" });
  const refilter = () => {
    const within = (/** @type {number | null} */ value, /** @type {number} */ c) =>
      (value ?? -Infinity) >= state.limits[c][0] && (value ?? Infinity) <= state.limits[c][1];
    state.passes = state.designs.map((design) => design.values.every(within));
    count.textContent = `${state.passes.filter(Boolean).length} of ${state.designs.length} designs`;
    views.forEach((view) => view.filter?.());
  };
  /** @type {Actions} */
  const actions = {
    limit(column, low, high) {
      state.limits[column] = [low, high];
      refilter();
    },
    hover(design) {
      state.shown = design;
      views.forEach((view) => view.show?.());
    },
    pin: (design) => actions.hover((state.pinned = design)),
  };

  const [card, table, scatterSlot, parallelSlot] = [cardView(state), tableView(state, actions), make("div"), make("div")];
  const [across, up, color] = [0, 1, state.colorBy].map((initial, i) => {
    const options = state.columns.map((column, c) => make("option", { value: c }, column.label));
    const select = /** @type {HTMLSelectElement} */ (make("select", {}, ...(i === 2 ? [make("option", { value: -1 }, "nothing")] : []), ...options));
    select.value = String(initial);
    select.onchange = () => redraw();
    return select;
  });
  const redraw = () => {
    state.colorBy = Number(color.value);
    const [scatter, parallel] = [scatterView(state, actions, Number(across.value), Number(up.value)), parallelView(state, actions)];
    scatterSlot.replaceChildren(scatter.node);
    parallelSlot.replaceChildren(parallel.node);
    views = [scatter, card, parallel, table];
    refilter();
    actions.hover(state.pinned);
  };
  const clear = make("button", {}, "Clear filters");
  clear.onclick = () => {
    state.limits = state.columns.map(() => [-Infinity, Infinity]);
    refilter();
  };

  const choices = [make("label", {}, "Across", across), make("label", {}, "Up", up), make("label", {}, "Colour by", color)];
  root.replaceChildren(
    make("div", { class: "bar" }, ...choices, "Point at a design to see it; click to keep it."),
    make("div", { class: "top" }, scatterSlot, card.node),
    make("h3", {}, "Narrow it down"),
    make("div", { class: "bar" }, "Drag along an axis, or type limits into the table. Click a heading to sort.", count, clear),
    parallelSlot,
    table.node,
  );
  redraw();
}

for (const root of document.querySelectorAll(".explorer")) {
  if (!root.closest("[hidden]")) {
    explore(root);
    continue;
  }
  const watcher = new IntersectionObserver((entries) => {
    if (!entries.some((entry) => entry.isIntersecting)) return;
    watcher.disconnect();
    explore(root);
  });
  watcher.observe(root);
}
