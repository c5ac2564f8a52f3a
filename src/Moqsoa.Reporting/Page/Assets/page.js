/**
 * Shows the pane with this label in every set of tabs that has one, so that all figures follow the chosen problem.
 * @param {HTMLElement} chosen
 */
function chooseTab(chosen) {
  const before = chosen.getBoundingClientRect().top;
  for (const tabs of document.querySelectorAll(".tabs")) {
    const buttons = [...tabs.querySelectorAll("[role=tab]")];
    const index = buttons.findIndex((button) => button.textContent === chosen.textContent);
    if (index < 0) continue;
    buttons.forEach((button, i) => button.setAttribute("aria-selected", String(i === index)));
    tabs.querySelectorAll("[role=tabpanel]").forEach((pane, i) => pane.toggleAttribute("hidden", i !== index));
    wakeFigures(tabs.querySelectorAll("[role=tabpanel]")[index]);
  }
  // Panes above may have changed their height.
  scrollBy(0, chosen.getBoundingClientRect().top - before);
}

/**
 * Redraws a cube from another side. The projection is that of Cube.cs.
 * @param {SVGElement} cube
 * @param {number} turn Radians added to the azimuth that the figure was drawn with.
 * @param {number} tilt Radians added to its elevation.
 */
function turnCube(cube, turn, tilt) {
  const scale = Number(cube.dataset.edge) / 1000;
  const azimuth = Number(cube.dataset.azimuth) + turn;
  const elevation = Number(cube.dataset.elevation) + tilt;
  for (const part of /** @type {NodeListOf<SVGElement>} */ (cube.querySelectorAll("[data-xyz]"))) {
    const numbers = String(part.dataset.xyz).trim().split(" ").map(Number);
    const points = [];
    for (let i = 0; i + 2 < numbers.length; i += 3) {
      const [x, y, z] = numbers.slice(i, i + 3);
      const nearness = x * Math.cos(azimuth) + y * Math.sin(azimuth);
      const across = y * Math.cos(azimuth) - x * Math.sin(azimuth);
      const down = nearness * Math.sin(elevation) - z * Math.cos(elevation);
      points.push([(scale * across).toFixed(1), (scale * down).toFixed(1)]);
    }
    if (part.dataset.draw === "label") {
      part.setAttribute("x", points[0][0]);
      part.setAttribute("y", points[0][1]);
    } else {
      const dots = part.dataset.draw === "dots";
      part.setAttribute("d", points.map(([x, y], i) => (dots ? `M${x} ${y}h.01` : `${i % 2 ? "L" : "M"}${x} ${y}`)).join(""));
    }
  }
}

/**
 * Lets a drag turn all cubes of a figure together.
 * @param {SVGSVGElement} figure
 */
function makeTurnable(figure) {
  const cubes = /** @type {NodeListOf<SVGElement>} */ (figure.querySelectorAll(".cube"));
  if (cubes.length === 0 || figure.onpointerdown) return;
  let [turn, tilt] = [0, 0];
  const draw = () => cubes.forEach((cube) => turnCube(cube, turn, tilt));
  figure.onpointerdown = (start) => {
    const [turnBefore, tiltBefore] = [turn, tilt];
    figure.setPointerCapture(start.pointerId);
    figure.onpointermove = (now) => {
      turn = turnBefore - (now.clientX - start.clientX) / 100;
      tilt = Math.max(-1.9, Math.min(1.15, tiltBefore + (now.clientY - start.clientY) / 100));
      draw();
    };
  };
  figure.onlostpointercapture = () => (figure.onpointermove = null);
  figure.ondblclick = () => {
    [turn, tilt] = [0, 0];
    draw();
  };
}

/**
 * Builds the figures below an element that are still text, and lets those with cubes turn.
 * @param {Element} root
 */
function wakeFigures(root) {
  for (const text of root.querySelectorAll("script[type='text/html']")) text.outerHTML = String(text.textContent);
  root.querySelectorAll("svg").forEach(makeTurnable);
}

for (const tab of /** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll("[role=tab]"))) tab.onclick = () => chooseTab(tab);
document.querySelectorAll("svg").forEach(makeTurnable);
addEventListener("beforeprint", () => wakeFigures(document.body));
