// Hides the items of a list that lack any of the words in its search box.

import { byId } from "./dom.js";

byId("narrow").addEventListener("input", ({ target }) => {
  const words = target.value.toLowerCase().split(/\s+/);
  for (const item of byId("narrowed").children) {
    item.hidden = !words.every((word) => item.textContent.toLowerCase().includes(word));
  }
});
