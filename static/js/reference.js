// Searching the county table as you type. The form works without this too.

import { byId } from "./dom.js";

const PAUSE_MS = 150;
const input = byId("query");
let timer;

async function refresh() {
  const query = input.value;
  const url = `?${new URLSearchParams({ q: query })}`;
  const page = new DOMParser().parseFromString(await (await fetch(url)).text(), "text/html");
  if (input.value !== query) return;
  for (const id of ["results", "count"]) byId(id).replaceChildren(...page.getElementById(id).childNodes);
  history.replaceState(null, "", url);
}

input.addEventListener("input", () => {
  clearTimeout(timer);
  timer = setTimeout(refresh, PAUSE_MS);
});
