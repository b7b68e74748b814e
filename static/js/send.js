// Posting to the app from a script.

/** Resolves with the response, or rejects with the app's own message and the status. */
export async function send(url, body, headers = {}) {
  const options = { method: "POST", body, headers: { "X-Sent-By-Script": "yes", ...headers } };
  const response = await fetch(url, options).catch(() => {
    throw new Error("The app could not be reached, or a chosen file has changed. Nothing was lost: try again.");
  });
  if (response.ok) return response;
  const { error } = await response.json().catch(() => ({}));
  throw Object.assign(new Error(error ?? "The app could not do that."), { status: response.status });
}

export async function pageOf(response) {
  return new DOMParser().parseFromString(await response.text(), "text/html");
}
