// What is going on behind the caller, made from filtered noise or a tone that swells and fades.

import { audio } from "./context.js";

const LOOP_SECONDS = 4;
const SOUNDS = {
  traffic: { hz: 320, narrowness: 0.8, volume: 0.14, swellHz: 0.17 },
  crowd: { hz: 750, narrowness: 1.6, volume: 0.1, swellHz: 2.7 },
  wind: { hz: 500, narrowness: 3, volume: 0.2, swellHz: 0.31 },
  alarm: { hz: 3100, narrowness: 1, volume: 0.012, swellHz: 1, tone: true },
};

let playing = { name: "none", sources: [] };

/** Any name but those above is silence. */
export function playNoise(name) {
  if (name === playing.name) return;
  for (const source of playing.sources) source.stop();
  playing = { name, sources: name in SOUNDS ? start(SOUNDS[name]) : [] };
}

function start({ hz, narrowness, volume, swellHz, tone }) {
  const source = tone ? new OscillatorNode(audio, { frequency: hz }) : hiss();
  const filter = new BiquadFilterNode(audio, { type: "bandpass", frequency: hz, Q: narrowness });
  const level = new GainNode(audio, { gain: volume });
  const swell = new OscillatorNode(audio, { frequency: swellHz, type: tone ? "square" : "sine" });
  swell.connect(new GainNode(audio, { gain: tone ? volume : volume / 2 })).connect(level.gain);
  source.connect(filter).connect(level).connect(audio.destination);
  source.start();
  swell.start();
  return [source, swell];
}

function hiss() {
  const buffer = new AudioBuffer({ length: audio.sampleRate * LOOP_SECONDS, sampleRate: audio.sampleRate });
  buffer.copyToChannel(Float32Array.from({ length: buffer.length }, () => Math.random() * 2 - 1), 0);
  return new AudioBufferSourceNode(audio, { buffer, loop: true });
}
