// The button that downloads the Vosk model, with its progress.

import { byId, showText } from "./dom.js";

const POLL_MS = 300;

export function modelInstall(onInstalled) {
  const { url, token } = byId("model").dataset;

  async function poll(options, wasRunning = false) {
    const state = await fetch(url, options)
      .then((response) => response.json())
      .catch(() => ({ error: "The app did not answer. Reload this page." }));
    const done = Boolean(state.installed && !state.running);
    byId("model-installed").hidden = !done;
    byId("model-offer").hidden = done;
    byId("install").disabled = state.running;
    byId("progress").hidden = !state.running;
    if (state.size) Object.assign(byId("progress"), { max: state.size, value: state.received });
    showText(byId("model-problem"), state.error);
    if (state.running) setTimeout(() => poll({}, true), POLL_MS);
    else if (done && wasRunning) onInstalled();
  }

  byId("install").addEventListener("click", () => poll({ method: "POST", headers: { "X-CSRFToken": token } }, true));
  poll({});
}
