// A panel with a button that downloads a model, and its progress.

import { showText } from "./dom.js";

const POLL_MS = 300;

export function modelInstall(panel, onInstalled = () => {}) {
  const { url, token } = panel.dataset;
  const find = (selector) => panel.querySelector(selector);
  const [button, progress] = [find("button"), find("progress")];
  const forbidden = button.disabled;

  async function poll(options, wasRunning = false) {
    const state = await fetch(url, options)
      .then((response) => response.json())
      .catch(() => ({ error: "The app did not answer. Reload this page." }));
    const done = Boolean(state.installed && !state.running);
    find("[data-part=installed]").hidden = !done;
    find("[data-part=offer]").hidden = done;
    button.disabled = forbidden || state.running;
    progress.hidden = !state.running;
    if (state.size) Object.assign(progress, { max: state.size, value: state.received });
    showText(find("[role=alert]"), state.error);
    if (state.running) setTimeout(() => poll({}, true), POLL_MS);
    else if (done && wasRunning) onInstalled();
  }

  button.addEventListener("click", () => poll({ method: "POST", headers: { "X-CSRFToken": token } }, true));
  poll({});
}
