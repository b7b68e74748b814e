// The page's one AudioContext. It keeps the device's own rate: Firefox refuses any other.

export const audio = new AudioContext();

// Browsers allow sound only after a click or a key press.
for (const gesture of ["pointerdown", "keydown"]) {
  addEventListener(gesture, () => audio.resume(), { capture: true });
}
