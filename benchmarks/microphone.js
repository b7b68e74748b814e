// A microphone that speaks on demand, and a stopwatch on the caller's voice.

const PATIENCE_MS = 4000;
const QUIET_MS = 900;
let room;
let playing = 0;
let quietSince = performance.now();
let onVoice = () => {};

navigator.mediaDevices.getUserMedia = async () => {
  room = new MediaStreamAudioDestinationNode(new AudioContext());
  const silence = new ConstantSourceNode(room.context, { offset: 0 });
  silence.connect(room);
  silence.start();
  return room.stream;
};

const { start } = AudioBufferSourceNode.prototype;
AudioBufferSourceNode.prototype.start = function (...when) {
  if (this.context !== room?.context) {
    playing++;
    this.addEventListener("ended", () => (playing--, (quietSince = performance.now())));
    onVoice(performance.now());
  }
  start.apply(this, when);
};

const pressF2 = (type) => dispatchEvent(new KeyboardEvent(type, { key: "F2", code: "F2" }));

window.callerIsQuiet = () =>
  room && !playing && performance.now() - quietSince > QUIET_MS && document.querySelector(".from-caller");

/** Resolves to the seconds from the talk key's release, or else from the end of speech, to the reply. */
window.say = ([samples, sampleRate, speechEnds, push]) => {
  const buffer = new AudioBuffer({ length: samples.length, sampleRate });
  buffer.copyToChannel(Float32Array.from(samples), 0);
  const source = new AudioBufferSourceNode(room.context, { buffer });
  let from = performance.now() + speechEnds * 1000;
  source.connect(room);
  source.start();
  if (push) {
    pressF2("keydown");
    source.onended = () => (pressF2("keyup"), (from = performance.now()));
  }
  return new Promise((resolve) => {
    onVoice = (at) => at > from && resolve((at - from) / 1000);
    setTimeout(resolve, buffer.duration * 1000 + PATIENCE_MS, null);
  });
};
