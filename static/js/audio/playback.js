// Playing a sound file.

import { audio } from "./context.js";

/** Null when the app has no sound to give. */
export async function decoded(response) {
  return response.status === 200 ? audio.decodeAudioData(await response.arrayBuffer()) : null;
}

/** Resolves when it has ended, or been stopped. */
export function play(buffer, signal) {
  const source = new AudioBufferSourceNode(audio, { buffer });
  source.connect(audio.destination);
  source.start();
  signal?.addEventListener("abort", () => source.stop());
  return new Promise((resolve) => (source.onended = resolve));
}
