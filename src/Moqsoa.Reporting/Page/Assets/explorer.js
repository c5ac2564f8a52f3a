// The design explorer: the charts, a card and a table, linked so that they share their filters and the design shown.

const ROWS_AT_ONCE = 100;

/** @type {(design: Design, list: number) => Element[]} */
const barsOf = (design, list) => (design.bars?.[list] ? [listBars(design.bars[list])] : []);

/**
 * A card with every value of the design that is shown, under the headings "objectives", "variables" and so on.
 * @type {(state: State) => View}
 */
function cardView(state) {
  const node = element("div", { class: "card design" });
  const groups = state.columns.map((column) => (isObjective(column) ? "objectives" : `${column.role}s`));
  return {
    node,
    updateShown() {
      const design = state.designs[state.shown];
      const body = element("tbody");
      state.columns.forEach((column, c) => {
        if (groups[c] !== groups[c - 1]) {
          body.append(element("tr", { class: "role" }, element("td", { colspan: 2 }, groups[c])));
        }
        const name = element("td", { class: "name" }, column.label);
        const value = element("td", {}, formatValue(column, design.values[c], 6));
        body.append(element("tr", {}, name, value));
      });
      state.lists?.forEach((label, l) => {
        const items = element("div", { class: "items" }, design.lists?.[l] ?? "");
        const cell = element("td", { class: "name", colspan: 2 }, ...barsOf(design, l), items);
        body.append(element("tr", { class: "role" }, element("td", { colspan: 2, class: "list-name" }, label)));
        body.append(element("tr", {}, cell));
      });
      const title = state.shown === 0 ? `The ${state.recommended}` : "Design";
      node.replaceChildren(element("h3", {}, title, element("span", {}, design.source)), element("table", {}, body));
    },
  };
}

/**
 * The "min" and "max" boxes of a column. One that holds no number sets no limit.
 * @type {(state: State, actions: Actions, column: number) => HTMLInputElement[]}
 */
function limitInputs(state, actions, column) {
  const [min, max] = ["min", "max"].map((end) => {
    const attributes = { placeholder: end, "aria-label": `${end} ${state.columns[column].label}` };
    return /** @type {HTMLInputElement} */ (element("input", attributes));
  });
  const readLimit = (/** @type {HTMLInputElement} */ input, /** @type {number} */ fallback) => {
    const text = input.value.trim();
    return text === "" || Number.isNaN(Number(text)) ? fallback : Number(text);
  };
  for (const input of [min, max]) {
    input.oninput = () => actions.setFilter(column, readLimit(min, -Infinity), readLimit(max, Infinity));
  }
  return [min, max];
}

/**
 * The boxes that filter a column of numbers, and a function that makes them show its limits.
 * @type {(state: State, actions: Actions, column: number) => { nodes: Element[], update: () => void }}
 */
function numberFilter(state, actions, column) {
  const nodes = limitInputs(state, actions, column);
  const update = () => nodes.forEach((input, end) => {
    // The box that the reader is typing in keeps its text.
    if (input === document.activeElement) return;
    const limit = state.limits[column][end];
    input.value = Number.isFinite(limit) ? formatNumber(limit, 15) : "";
  });
  return { nodes, update };
}

/**
 * The same for a choice: a drop-down list of those that some design has. A drag along its axis may select several.
 * @type {typeof numberFilter}
 */
function choiceFilter(state, actions, column) {
  const { label, choices = [] } = state.columns[column];
  const used = new Set(state.designs.map((design) => design.values[column]));
  const options = choices.flatMap((text, value) => (used.has(value) ? [element("option", { value }, text)] : []));
  const others = [element("option", { value: "any" }, "(any)"), element("option", { hidden: "" }, "(several)")];
  const select = /** @type {HTMLSelectElement} */ (element("select", { "aria-label": label }, ...others, ...options));
  select.onchange = () => {
    if (select.value === "any") actions.setFilter(column, -Infinity, Infinity);
    else actions.setFilter(column, Number(select.value), Number(select.value));
  };
  const update = () => {
    const [low, high] = state.limits[column];
    if (low === high) select.value = String(low);
    else select.selectedIndex = Number.isFinite(low) ? 1 : 0;
  };
  return { nodes: [select], update };
}

/** @type {(design: Design, list: number) => Element} */
function listCell(design, list) {
  const text = design.lists?.[list] ?? "";
  const [content = shorten(text, 30)] = barsOf(design, list);
  return element("td", { title: text }, content);
}

/** @type {(state: State, actions: Actions, design: number) => Element} */
function tableRow(state, actions, design) {
  const { source, values } = state.designs[design];
  const cells = [
    ...values.map((value, c) => element("td", {}, formatValue(state.columns[c], value))),
    ...(state.lists ?? []).map((_, list) => listCell(state.designs[design], list)),
    element("td", {}, source),
  ];
  const row = element("tr", { class: design === 0 ? "first" : "" }, ...cells);
  row.onpointerenter = () => actions.hover(design);
  row.onclick = () => actions.pin(design);
  return row;
}

/**
 * A table of the designs that pass the filters. A click on a heading sorts by it, and scrolling adds more rows.
 * @type {(state: State, actions: Actions) => View}
 */
function tableView(state, actions) {
  const body = element("tbody");
  let sortColumn = -1;
  let direction = 1;
  /** @type {number[]} */
  let listed = [];

  const addRows = () => {
    const next = listed.slice(body.children.length, body.children.length + ROWS_AT_ONCE);
    body.append(...next.map((design) => tableRow(state, actions, design)));
  };
  const rebuildRows = () => {
    listed = [...state.designs.keys()].filter((i) => state.passes[i]);
    // A design without a value comes last in either direction.
    const key = (/** @type {number} */ i) => state.designs[i].values[sortColumn] ?? direction * Number.MAX_VALUE;
    if (sortColumn >= 0) listed.sort((a, b) => direction * (key(a) - key(b)));
    body.replaceChildren();
    addRows();
  };
  // The first click puts the best value of an objective on top, and the next reverses the order.
  const sortBy = (/** @type {number} */ column) => {
    if (column === sortColumn) direction = -direction;
    else direction = state.columns[column].role === "maximize" ? -1 : 1;
    sortColumn = column;
    const order = direction > 0 ? "ascending" : "descending";
    headings.forEach((heading, c) => heading.setAttribute("aria-sort", c === column ? order : "none"));
    rebuildRows();
  };

  const filters = state.columns.map((column, c) => (column.choices ? choiceFilter : numberFilter)(state, actions, c));
  const headings = state.columns.map((column, c) => {
    const button = element("button", {}, column.label);
    button.onclick = () => sortBy(c);
    return element("th", {}, button, ...filters[c].nodes);
  });

  const plainHeadings = [...(state.lists ?? []), "found by"].map((label) => element("th", {}, label));
  const head = element("thead", {}, element("tr", {}, ...headings, ...plainHeadings));
  const node = element("div", { class: "list" }, element("table", {}, head, body));
  node.onscroll = () => {
    const isNearTheEnd = node.scrollTop + 2 * node.clientHeight > node.scrollHeight;
    if (isNearTheEnd) addRows();
  };
  body.onpointerleave = () => actions.hover(state.pinned);
  return {
    node,
    updateFilters() {
      filters.forEach((filter) => filter.update());
      rebuildRows();
    },
  };
}

/** @type {(data: Pick<State, "recommended" | "columns" | "lists" | "designs">) => State} */
function initialState(data) {
  const valuesOf = (/** @type {number} */ column) => data.designs.flatMap((design) => design.values[column] ?? []);
  return {
    ...data,
    scales: data.columns.map((column, c) => createScale(column, valuesOf(c))),
    limits: data.columns.map(() => [-Infinity, Infinity]),
    passes: data.designs.map(() => true),
    // The objectives are the first columns. Two go on the axes, and a third gives the colour.
    colorBy: data.columns.filter(isObjective).length > 2 ? 2 : -1,
    pinned: 0,
    shown: 0,
  };
}

/**
 * A design fails any filter on a column in which it has no value.
 * @type {(state: State, design: Design) => boolean}
 */
function passesFilters(state, design) {
  return design.values.every((value, c) => {
    const [low, high] = state.limits[c];
    return (value ?? -Infinity) >= low && (value ?? Infinity) <= high;
  });
}

/**
 * A drop-down list of the columns, after any extra options.
 * @type {(state: State, selected: number, ...extraOptions: Element[]) => HTMLSelectElement}
 */
function columnSelect(state, selected, ...extraOptions) {
  const options = state.columns.map((column, c) => element("option", { value: c }, column.label));
  const select = /** @type {HTMLSelectElement} */ (element("select", {}, ...extraOptions, ...options));
  select.value = String(selected);
  return select;
}

/**
 * Builds the linked views of one problem from the JSON that its element holds.
 * @param {Element} root
 */
function buildExplorer(root) {
  const state = initialState(JSON.parse(String(root.textContent)));
  /** @type {View[]} */
  let views = [];
  const count = element("span", { class: "count" });
  const updateFilters = () => {
    state.passes = state.designs.map((design) => passesFilters(state, design));
    count.textContent = `${state.passes.filter(Boolean).length} of ${state.designs.length} designs`;
    views.forEach((view) => view.updateFilters?.());
  };
  /** @type {Actions} */
  const actions = {
    setFilter(column, low, high) {
      state.limits[column] = [low, high];
      updateFilters();
    },
    hover(design) {
      state.shown = design;
      views.forEach((view) => view.updateShown?.());
    },
    pin(design) {
      state.pinned = design;
      actions.hover(design);
    },
  };

  const card = cardView(state);
  const table = tableView(state, actions);
  const scatterContainer = element("div");
  const parallelContainer = element("div");
  const xSelect = columnSelect(state, 0);
  const ySelect = columnSelect(state, Math.min(1, state.columns.length - 1));
  const colorSelect = columnSelect(state, state.colorBy, element("option", { value: -1 }, "nothing"));
  const redrawCharts = () => {
    state.colorBy = Number(colorSelect.value);
    const scatter = scatterView(state, actions, Number(xSelect.value), Number(ySelect.value));
    const parallel = parallelView(state, actions);
    scatterContainer.replaceChildren(scatter.node);
    parallelContainer.replaceChildren(parallel.node);
    views = [scatter, card, parallel, table];
    updateFilters();
    actions.hover(state.pinned);
  };
  for (const select of [xSelect, ySelect, colorSelect]) select.onchange = redrawCharts;

  const clearButton = element("button", {}, "Clear filters");
  clearButton.onclick = () => {
    state.limits = state.columns.map(() => [-Infinity, Infinity]);
    updateFilters();
  };

  const selectLabels = [
    element("label", {}, "Across", xSelect),
    element("label", {}, "Up", ySelect),
    element("label", {}, "Colour by", colorSelect),
  ];
  const filterHelp = "Drag along an axis, or type limits into the table. Click a heading to sort.";
  root.replaceChildren(
    element("div", { class: "bar" }, ...selectLabels, "Point at a design to see it; click to keep it."),
    element("div", { class: "top" }, scatterContainer, card.node),
    element("h3", {}, "Narrow it down"),
    element("div", { class: "bar" }, filterHelp, count, clearButton),
    parallelContainer,
    table.node,
  );
  redrawCharts();
}

// An explorer in a hidden tab is built only once it comes into view, so that a page with many problems opens quickly.
for (const root of document.querySelectorAll(".explorer")) {
  if (!root.closest("[hidden]")) {
    buildExplorer(root);
    continue;
  }
  const observer = new IntersectionObserver((entries) => {
    if (!entries.some((entry) => entry.isIntersecting)) return;
    observer.disconnect();
    buildExplorer(root);
  });
  observer.observe(root);
}
