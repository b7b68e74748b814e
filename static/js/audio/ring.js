// The ringing of the phone.

import { audio } from "./context.js";

const TONES_HZ = [440, 480];
const RING_SECONDS = 1.2;
const EVERY_MS = 3000;
const MOST_RINGS = 10;

/** Returns a function that stops it. */
export function ring() {
  const volume = new GainNode(audio, { gain: 0.05 });
  volume.connect(audio.destination);
  let rings = 0;
  const once = () => {
    if (audio.state !== "running" || rings++ >= MOST_RINGS) return;
    for (const frequency of TONES_HZ) {
      const tone = new OscillatorNode(audio, { frequency });
      tone.connect(volume);
      tone.start();
      tone.stop(audio.currentTime + RING_SECONDS);
    }
  };
  once();
  const timer = setInterval(once, EVERY_MS);
  return () => {
    clearInterval(timer);
    volume.disconnect();
  };
}
