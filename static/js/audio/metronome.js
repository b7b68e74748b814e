// A beat for chest compressions, in the middle of the 100 to 120 a minute that they need.

import { audio } from "./context.js";

const BEATS_A_MINUTE = 110;
const CLICK_SECONDS = 0.04;
const CLICK_HZ = 880;

/** Returns a function that stops it. One looped beat keeps time better than any timer. */
export function metronome() {
  const { sampleRate } = audio;
  const buffer = new AudioBuffer({ length: Math.round((sampleRate * 60) / BEATS_A_MINUTE), sampleRate });
  const samples = buffer.getChannelData(0);
  const clickLength = sampleRate * CLICK_SECONDS;
  for (let at = 0; at < clickLength; at++) {
    samples[at] = 0.25 * (1 - at / clickLength) * Math.sin((2 * Math.PI * CLICK_HZ * at) / sampleRate);
  }
  const source = new AudioBufferSourceNode(audio, { buffer, loop: true });
  source.connect(audio.destination);
  source.start();
  return () => source.stop();
}
