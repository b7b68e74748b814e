# How a call is scored. Every number here is this product's own, not the IAED's or a county's.
# docs/scoring.md explains the rules.
source: EMD Trainer rubric

pass_mark: 80
weights: {questioning: 25, routing: 15, determinant: 20, priority: 15, instructions: 15, timing: 10}
# A call also fails if any of these areas is under its floor.
floors: {questioning: 60, routing: 60, determinant: 60, priority: 60}

# Asked on every call, in this order, unless the caller has already said.
case_entry:
  - {fact: address, rule: address_missed}
  - {fact: apartment, rule: question_missed}
  - {fact: callback, rule: question_missed}
  - {fact: complaint, rule: question_missed}
  - {fact: with_patient, rule: detail_missed}
  - {fact: age, rule: question_missed}
  - {fact: conscious, rule: life_sign_missed}
  - {fact: breathing, rule: life_sign_missed}
  - {fact: caller_name, rule: detail_missed, can_wait: yes}

# Each area starts at 100 and loses these points for each finding.
rules:
  address_missed: {area: questioning, severity: critical, points: 40}
  address_unverified: {area: questioning, severity: major, points: 25}
  life_sign_missed: {area: questioning, severity: major, points: 25}
  question_missed: {area: questioning, severity: moderate, points: 15}
  detail_missed: {area: questioning, severity: minor, points: 5}
  code_guessed: {area: questioning, severity: critical, points: 40}
  sent_too_soon: {area: questioning, severity: major, points: 30}
  caller_flustered: {area: questioning, severity: minor, points: 5}
  cad_address_wrong: {area: questioning, severity: critical, points: 40}
  cad_detail_wrong: {area: questioning, severity: minor, points: 5}

  no_code: {area: determinant, severity: critical, points: 100}
  code_too_low: {area: determinant, severity: critical, points: 100}
  code_too_high: {area: determinant, severity: major, points: 70}
  wrong_protocol: {area: determinant, severity: major, points: 55}
  code_sends_less: {area: determinant, severity: major, points: 50}
  code_not_listed: {area: determinant, severity: major, points: 50}
  code_sends_more: {area: determinant, severity: major, points: 45}
  wrong_number: {area: determinant, severity: moderate, points: 25}
  wrong_suffix: {area: determinant, severity: minor, points: 10}

  nothing_sent: {area: routing, severity: critical, points: 100}
  ambulance_withheld: {area: routing, severity: critical, points: 100}
  level_too_low: {area: routing, severity: critical, points: 70}
  ambulance_not_needed: {area: routing, severity: major, points: 45}
  level_too_high: {area: routing, severity: moderate, points: 25}
  fire_too_little: {area: routing, severity: major, points: 45}
  fire_too_much: {area: routing, severity: moderate, points: 20}
  referral_missed: {area: routing, severity: major, points: 45}
  referral_not_needed: {area: routing, severity: minor, points: 10}

  no_priority: {area: priority, severity: major, points: 100}
  priority_too_low: {area: priority, severity: critical, points: 100}
  priority_too_high: {area: priority, severity: major, points: 50}

  harmful_advice: {area: instructions, severity: critical, points: 100}
  wrong_advice: {area: instructions, severity: major, points: 45}
  vital_step_missed: {area: instructions, severity: critical, points: 60}
  expected_step_missed: {area: instructions, severity: moderate, points: 25}
  helpful_step_missed: {area: instructions, severity: minor, points: 10}
  step_out_of_order: {area: instructions, severity: moderate, points: 15}

  far_too_slow: {area: timing, severity: critical, points: 100}
  slow_answer: {area: timing, severity: minor, points: 15}
  slow_call: {area: timing, severity: moderate, points: 30}
  slow_dispatch: {area: timing, severity: moderate, points: 30}
  slow_recognition: {area: timing, severity: moderate, points: 30}
  slow_compression: {area: timing, severity: major, points: 40}

# The published targets are for a centre's calls taken together. Applying them to one call,
# and where each clock starts, is this product's own reading. So is fails_at, past which the call fails.
targets:
  answer:
    label: Call answered
    seconds: 15
    rule: slow_answer
    source: NENA-STA-020
    advice: Pick up as soon as it rings.
  call_to_dispatch:
    label: Ambulance sent
    seconds: 180
    fails_at: 480
    rule: slow_call
    source: EMD Trainer rubric
    advice: Keep to the questions that decide the code until help is on its way.
  dispatch:
    label: Units notified once the code was clear
    seconds: 60
    rule: slow_dispatch
    source: NFPA 1225
    advice: Send as soon as the code is established, and ask the rest afterwards.
  recognition:
    label: Arrest recognised
    seconds: 90
    rule: slow_recognition
    source: &aha AHA telecommunicator CPR targets (2020), as quoted second-hand
    advice: Ask early whether the patient is awake and breathing normally.
  compression:
    label: First compression
    seconds: 150
    fails_at: 360
    rule: slow_compression
    source: *aha
    advice: Start CPR as soon as help is sent. Other questions can wait.
# Targets, other than answering, stretch by this much when most of a call was typed.
typing_allowance: 1.5
# The most time given back for each line that the caller did not understand.
pardon_seconds: 15
