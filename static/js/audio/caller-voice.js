// Plays the caller's lines: the server's sound if it has any, or else an on-device voice.

import { audio } from "./context.js";

const ECHO_MS = 300;
const PITCHES = { man: 0.8, "older man": 0.7, woman: 1.3, "older woman": 1.15 };

export class CallerVoice {
  playing = false;
  #turn = new AbortController();
  #echo;

  /** `onPlayback(playing)` covers the sound and a moment of its echo. */
  constructor(url, voice, onPlayback) {
    Object.assign(this, { url, voice, onPlayback });
  }

  async say(lines) {
    this.stop();
    const { signal } = (this.#turn = new AbortController());
    const sounds = lines.map(({ seq }) => this.#fetch(seq, signal));
    for (const [index, { text }] of lines.entries()) {
      const sound = await sounds[index];
      if (signal.aborted || audio.state !== "running") break;
      this.#setPlaying(true);
      await (sound ? this.#play(sound, signal) : this.#speak(text, signal));
    }
    if (!signal.aborted) this.#setPlaying(false);
  }

  stop() {
    this.#turn.abort();
    if (this.playing) this.#setPlaying(false);
  }

  async #fetch(seq, signal) {
    try {
      const response = await fetch(`${this.url}/${seq}`, { signal });
      return response.status === 200 ? await audio.decodeAudioData(await response.arrayBuffer()) : null;
    } catch {
      return null; // the words are on the screen either way
    }
  }

  #play(buffer, signal) {
    const source = new AudioBufferSourceNode(audio, { buffer });
    source.connect(audio.destination);
    source.start();
    signal.addEventListener("abort", () => source.stop());
    return new Promise((resolve) => (source.onended = resolve));
  }

  #speak(text, signal) {
    // Other voices send the text to their maker's servers.
    const voices = window.speechSynthesis?.getVoices() ?? [];
    const voice = voices.find(({ localService, lang }) => localService && lang.startsWith("en"));
    if (!voice) return undefined;
    const utterance = Object.assign(new SpeechSynthesisUtterance(text), { voice, pitch: PITCHES[this.voice] });
    speechSynthesis.speak(utterance);
    signal.addEventListener("abort", () => speechSynthesis.cancel());
    return new Promise((resolve) => (utterance.onend = utterance.onerror = resolve));
  }

  #setPlaying(playing) {
    this.playing = playing;
    clearTimeout(this.#echo);
    if (playing) this.onPlayback(true);
    else this.#echo = setTimeout(() => this.onPlayback(false), ECHO_MS);
  }
}

window.speechSynthesis?.getVoices(); // the first call only starts to load them
