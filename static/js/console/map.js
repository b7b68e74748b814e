// The markers on a desk's map, whose units are minutes of driving.

function shape(tag, attributes, text = "") {
  const node = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.textContent = text;
  return node;
}

export function drawMap(layer, { calls, units }) {
  const incidents = calls
    .filter(({ at }) => at)
    .flatMap(({ number, at: [x, y] }) => [
      shape("path", { class: "incident", d: `M${x} ${y}l-.75-.9a.9 .9 0 1 1 1.5 0z` }),
      shape("text", { class: "number", x, y: y - 0.95, "text-anchor": "middle" }, number),
    ]);
  const crews = units.flatMap(({ name, state, at: [x, y], heading }, index) => {
    const below = units.slice(0, index).filter(({ at }) => Math.abs(at[0] - x) < 4 && Math.abs(at[1] - y) < 1).length;
    return [
      ...(heading ? [shape("line", { class: "route", x1: x, y1: y, x2: heading[0], y2: heading[1] })] : []),
      shape("circle", { "data-state": state, cx: x, cy: y, r: 0.42 }),
      shape("text", { x, y: y + 1.6 + below, "text-anchor": "middle" }, name),
    ];
  });
  layer.replaceChildren(...incidents, ...crews);
}
