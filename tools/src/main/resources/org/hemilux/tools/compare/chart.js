// Line charts that are drawn at the size they have on the screen, so their text stays legible.

/** A scale from 0 to a round number above `most`. */
function linearScale(most, leastStep = 0) {
  const rough = Math.max(most / 5, leastStep) || 1;
  const decade = 10 ** Math.floor(Math.log10(rough));
  const step = [1, 2, 5, 10].map(n => n * decade).find(size => size >= rough);
  const top = most || step;
  return {
    fraction: value => value / top,
    ticks: Array.from({length: Math.floor(top / step) + 1}, (_, i) => i * step),
  };
}

/** A scale of whole decades around the positive values, with at most `decades` of them. */
function logScale(values, decades) {
  const powers = values.filter(value => value > 0).map(Math.log10);
  const top = Math.ceil(powers.length ? powers.reduce((a, b) => Math.max(a, b)) : 0);
  const bottom = clamp(Math.floor(powers.reduce((a, b) => Math.min(a, b), top)), top - decades, top - 1);
  const stride = Math.ceil((top - bottom) / 8);
  return {
    fraction: value => Math.max(0, (Math.log10(value) - bottom) / (top - bottom)),
    ticks: Array.from({length: Math.floor((top - bottom) / stride) + 1}, (_, i) => 10 ** (top - i * stride)),
  };
}

function tickLabel(value) {
  const plain = value === 0 || (value >= 1e-3 && value < 1e5);
  return plain ? String(Number(value.toPrecision(3))) : value.toExponential(0);
}

/** Draws lines of [x, y] points. Those with a label are named in the corner. */
function drawChart(svg, {x, y, xTitle, lines, cursor}) {
  const box = svg.getBoundingClientRect();
  const [left, right, top, bottom] = [46, box.width - 12, 10, box.height - 38];
  const across = value => left + (right - left) * x.fraction(value);
  const down = value => bottom - (bottom - top) * y.fraction(value);
  const add = (tag, attributes, text = "") => {
    const element = svg.appendChild(document.createElementNS(svg.namespaceURI, tag));
    Object.entries(attributes).forEach(([name, value]) => element.setAttribute(name, value));
    element.textContent = text;
  };

  svg.replaceChildren();
  for (const tick of y.ticks) {
    add("line", {x1: left, x2: right, y1: down(tick), y2: down(tick)});
    add("text", {x: left - 6, y: down(tick) + 4, "text-anchor": "end"}, tickLabel(tick));
  }
  for (const tick of x.ticks) {
    add("line", {x1: across(tick), x2: across(tick), y1: bottom, y2: bottom + 4});
    add("text", {x: across(tick), y: bottom + 17, "text-anchor": "middle"}, tickLabel(tick));
  }
  add("text", {x: (left + right) / 2, y: bottom + 34, "text-anchor": "middle"}, xTitle);
  if (cursor !== undefined) {
    add("line", {class: "cursor", x1: across(cursor), x2: across(cursor), y1: top, y2: bottom});
  }
  lines.forEach(({points, colour, dashed, label}, i) => {
    add("polyline", {
      points: points.map(([a, b]) => `${across(a)},${down(b)}`).join(" "),
      style: `stroke: ${colour}; stroke-dasharray: ${dashed ? 4 : 0}`,
    });
    if (label) {
      add("text", {x: right, y: top + 18 + 16 * i, "text-anchor": "end", style: `fill: ${colour}`}, label);
    }
  });
}

function startConvergence() {
  const lines = [...document.querySelectorAll("[data-residuals]")].map((figure, i) => ({
    points: figure.dataset.residuals.split(" ").filter(Boolean).map((text, step) => [step, Number(text)]),
    colour: seriesColour(i + 2),
    label: figure.dataset.name,
  }));
  if (lines.length) {
    const x = linearScale(Math.max(1, ...lines.map(line => line.points.length - 1)), 1);
    const y = logScale(lines.flatMap(line => line.points.map(point => point[1])), 16);
    const svg = byId("convergence");
    new ResizeObserver(() => drawChart(svg, {x, y, xTitle: "step", lines})).observe(svg.parentElement);
  }
}
