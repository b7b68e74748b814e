# What other dispatchers, facilities and crews can tell a dispatcher. core.yaml explains the fields.

requested: {label: the response that is being asked for, number: "We're asking for a {value}."}
destination: {label: where the patient is going}
staffed:
  label: whether medical staff are with the patient
  usual: no
  answers:
    yes: "Our medical staff are with the patient."
    no: "There's no doctor or nurse here."
wants_first_responders:
  label: whether first responders are wanted
  usual: no
  answers: {yes: "Send the fire department too.", no: "We only need the ambulance."}
pickup:
  label: the pickup time
  answers:
    named: "An hour from now would suit us."
    undecided: "Oh, whenever. No big hurry."
    refused: "I'm not agreeing to any time. Just send them."
pcs:
  label: whether the Physician Certification Statement is signed and sent
  answers:
    yes: "It's signed, and I've faxed it over."
    no: "The doctor hasn't signed one."
committed:
  label: whether the ambulance must stay at the event
  answers:
    yes: "They have to stay here the whole time."
    no: "They can leave if a call comes in."
long_term_illness:
  label: whether the illness is long-term or terminal
  usual: no
  part_of: history
  answers:
    yes: "This is a long-term illness that we've been managing."
    no: "This is new. There's no long-term illness."
needs_treatment:
  label: whether the patient needs more treatment
  usual: no
  answers:
    yes: "We're still treating, and can't stop."
    no: "There's nothing more to do here but transport."
patient_informed:
  label: whether the patient has been told what to expect
  usual: no
  answers:
    yes: "The patient knows that an ambulance is coming, and to call 911 if it gets worse."
    no: "We haven't told the patient anything."
