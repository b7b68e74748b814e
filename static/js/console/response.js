// The response choice, which is sent as a /send command.

import { byId } from "../dom.js";

export function response(call) {
  const form = byId("response");
  const { unit, priority, fire, referral } = form.elements;
  let shown = null;

  function allowPriority() {
    for (const radio of priority) {
      radio.disabled = unit.value === "none";
      radio.checked &&= !radio.disabled;
    }
  }

  form.addEventListener("change", allowPriority);
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    const refer = referral.value && `refer ${referral.value}`;
    call.send(`/send ${unit.value} ${priority.value} fire ${fire.value} ${refer}`);
  });

  return ({ sent }) => {
    if (!sent || sent.seq === shown) return;
    shown = sent.seq;
    for (const name of ["unit", "priority", "fire", "referral"]) form.elements[name].value = sent[name] ?? "";
    allowPriority();
    Object.assign(byId("sent"), { className: "", textContent: `Sent: ${sent.text}` });
    form.querySelector("button").textContent = "Update";
  };
}
