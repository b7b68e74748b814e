// The markers on a desk's map, whose units are minutes of driving.

const LETTER = 0.55;
const LINE = 1.1;
const PIN = 1.9;

function shape(tag, attributes, text = "") {
  const node = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.textContent = text;
  return node;
}

/** The middle of the first place round a marker where its name covers nothing that is taken. */
function placeFor(name, [x, y], taken) {
  const width = name.length * LETTER;
  const aside = (width + PIN) / 2 + 0.1;
  const places = [[0, 1.2], [aside, 0], [-aside, 0], [0, -1.2], [0, 2.4], [0, -2.9], [0, 3.6]].map(
    ([across, down]) => ({ x: x + across, y: y + down, width, height: LINE }),
  );
  const apart = (a, b) => 2 * Math.abs(a.x - b.x) >= a.width + b.width || 2 * Math.abs(a.y - b.y) >= a.height + b.height;
  return places.find((place) => taken.every((other) => apart(place, other))) ?? places[0];
}

export function drawMap(layer, { calls, units }) {
  const located = calls.filter(({ at }) => at);
  const incidents = located.flatMap(({ number, at: [x, y] }) => [
    shape("path", { class: "incident", d: `M${x} ${y}l-.75-.9a.9 .9 0 1 1 1.5 0z` }),
    shape("text", { class: "number", x, y: y - 0.95, "text-anchor": "middle" }, number),
  ]);
  const taken = [
    ...located.map(({ at: [x, y] }) => ({ x, y: y - 1.1, width: PIN, height: 2.3 })),
    ...units.map(({ at: [x, y] }) => ({ x, y, width: 1, height: 1 })),
  ];
  const crews = units.flatMap(({ name, state, at: [x, y], heading }) => {
    const label = placeFor(name, [x, y], taken);
    taken.push(label);
    return [
      ...(heading ? [shape("line", { class: "route", x1: x, y1: y, x2: heading[0], y2: heading[1] })] : []),
      shape("circle", { "data-state": state, cx: x, cy: y, r: 0.42 }),
      shape("text", { x: label.x, y: label.y + LINE / 3, "text-anchor": "middle" }, name),
    ];
  });
  layer.replaceChildren(...incidents, ...crews);
}
