// Hearing a line, and recording or uploading one in a real voice.

import { audio } from "../audio/context.js";
import { openMicrophone } from "../audio/microphone.js";
import { decoded, play } from "../audio/playback.js";
import { send } from "../send.js";

const LONGEST_MS = 59_000;

export class Studio {
  #base;
  #token;
  #onProblem;
  #playing;
  #stopRecording;

  constructor(base, token, onProblem) {
    this.#base = base;
    this.#token = token;
    this.#onProblem = onProblem;
  }

  hear({ say = "", recording = "" }, { name = "", voice = "", manner = "", line = "" }) {
    return this.#reporting(async () => {
      if (!say.trim()) throw new Error("Write the line's words first.");
      const sound = await decoded(await this.#post("sound", { say, recording, name, voice, manner, line }));
      this.#playing?.abort();
      this.#playing = new AbortController();
      await audio.resume();
      await play(sound, this.#playing.signal);
    });
  }

  upload(file, onKept) {
    return this.#reporting(async () => onKept((await (await this.#post("recordings", { file })).json()).recording));
  }

  /** The first press starts, and the next stops. */
  record(button, onKept) {
    if (this.#stopRecording) return this.#stopRecording();
    return this.#reporting(async () => {
      const blocks = [];
      await audio.resume();
      const close = await openMicrophone(({ pcm }) => blocks.push(pcm), () => this.#stopRecording());
      const idle = button.textContent;
      Object.assign(button, { textContent: "■ Stop", className: "small recording" });
      await new Promise((resolve) => {
        this.#stopRecording = resolve;
        setTimeout(resolve, LONGEST_MS);
      });
      this.#stopRecording = null;
      close();
      Object.assign(button, { textContent: idle, className: "small" });
      await this.upload(asWav(blocks, audio.sampleRate), onKept);
    });
  }

  #post(path, values) {
    const body = new FormData();
    for (const [name, value] of Object.entries(values)) body.append(name, value);
    return send(`${this.#base}/${path}`, body, { "X-CSRFToken": this.#token });
  }

  #reporting(work) {
    this.#onProblem(null);
    return work().catch(({ message }) => {
      this.#onProblem(message);
      scrollTo(0, 0);
    });
  }
}

/** Mono, 16-bit. */
function asWav(blocks, rate) {
  const size = blocks.reduce((total, { byteLength }) => total + byteLength, 0);
  const [long, short] = [Uint32Array, Uint16Array].map((kind) => (...numbers) => kind.from(numbers));
  const format = [long(16), short(1, 1), long(rate, rate * 2), short(2, 16)];
  return new File(["RIFF", long(size + 36), "WAVEfmt ", ...format, "data", long(size), ...blocks], "The recording");
}
