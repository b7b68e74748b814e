// The browser's microphone.

import { audio } from "./context.js";

const CAUSES = {
  NotAllowedError: "The browser is not allowed to use the microphone. Allow it from the icon in the address bar.",
  NotFoundError: "No microphone was found.",
  NotReadableError: "The microphone is in use by another program.",
};

/** Calls `onBlock({pcm, level})` twenty times a second, and returns a function that stops it. */
export async function openMicrophone(onBlock, onLost) {
  if (!navigator.mediaDevices) {
    throw new Error("Browsers give a microphone only to localhost or to an https address.");
  }
  const stream = await navigator.mediaDevices
    .getUserMedia({ audio: { channelCount: 1, echoCancellation: true } })
    .catch((error) => {
      throw new Error(CAUSES[error.name] ?? `The microphone could not be opened (${error.message}).`);
    });
  await audio.audioWorklet.addModule(new URL("capture-worklet.js", import.meta.url));
  const source = audio.createMediaStreamSource(stream);
  const capture = new AudioWorkletNode(audio, "capture", { numberOfOutputs: 0 });
  capture.port.onmessage = ({ data }) => onBlock(data);
  source.connect(capture);
  const [track] = stream.getAudioTracks();
  track.onended = () => onLost(new Error("The microphone was unplugged."));

  return () => {
    track.stop();
    source.disconnect();
    capture.port.onmessage = null;
  };
}
