// Runs on the audio thread, and posts the microphone's sound as blocks of 16-bit samples.

const BLOCK = Math.round(sampleRate * 0.05);

registerProcessor(
  "capture",
  class extends AudioWorkletProcessor {
    #block = new Int16Array(BLOCK);
    #filled = 0;
    #energy = 0;

    process([[samples = []]]) {
      for (const sample of samples) {
        this.#block[this.#filled++] = Math.max(-1, Math.min(1, sample)) * 32767;
        this.#energy += sample * sample;
        if (this.#filled === BLOCK) {
          this.port.postMessage({ pcm: this.#block.slice().buffer, level: Math.sqrt(this.#energy / BLOCK) });
          this.#filled = this.#energy = 0;
        }
      }
      return true;
    }
  },
);
