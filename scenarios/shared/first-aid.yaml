# Which instructions a call needs, and which would do harm. The wording is in acts/instructions.yaml.
# Drawn from summaries of public first-aid guidance, and not reviewed by a clinician:
# your medical director must approve this file before anyone relies on it.
#   need: vital (missing it fails the call), expected, or helpful.
#   or:   other acts that do the same job.

topics:
  - title: Every ambulance call
    source: &own This product's own call-taking practice
    ambulance: yes
    steps:
      - {act: tell_help_coming, need: expected}

  - title: CPR
    source: &guidance Public first-aid guidance, summarised by this product
    when: {needs_cpr: yes}
    ordered: yes
    steps:
      - {act: tell_on_back, need: expected}
      - {act: tell_hand_position, need: expected}
      - {act: tell_compress, need: vital}

  - title: Breaths and defibrillator
    source: *guidance
    when: {needs_cpr: yes}
    steps:
      - act: tell_breaths
        need: expected
        when: [{arrest_cause: [hanging, strangulation, suffocation]}, {substance: opioid}]
      - {act: ask_aed, need: helpful}
      - {act: tell_use_aed, need: expected, when: {aed: yes}}

  - title: Choking
    source: *guidance
    when: {airway: blocked, conscious: yes}
    ordered: yes
    steps:
      - {act: tell_back_blows, need: expected}
      - {act: tell_abdominal_thrusts, need: vital, when: {age: [">=1", unknown], pregnant: [no, unknown]}}
      - {act: tell_chest_thrusts, need: vital, when: [{age: "<1"}, {pregnant: yes}]}
      - {act: tell_repeat_cycle, need: helpful}

  - title: Partial choking
    source: *guidance
    when: {airway: partly_blocked, conscious: yes}
    steps:
      - {act: tell_keep_coughing, need: expected}

  - title: Bleeding
    source: *guidance
    when: {bleeding: [steady, serious], bleed_source: [wound, fistula, varicose]}
    steps:
      - {act: tell_pressure, need: vital}
      - {act: tell_leave_object, need: expected, when: {embedded_object: yes}}
      - {act: tell_tourniquet, need: expected, when: {bleeding: serious, injury_area: [arm, thigh, lower_leg]}}

  - title: Epinephrine
    source: *guidance
    protocols: [2]
    when:
      - {trigger: &allergens [food, medicine, sting, swarm], abnormal_breathing: yes}
      - {trigger: *allergens, swallowing_trouble: yes}
      - {trigger: *allergens, alert: no}
    steps:
      - {act: ask_epinephrine, need: expected}
      - {act: tell_epinephrine, need: vital, when: {epinephrine_available: yes}}

  - title: Naloxone
    source: *guidance
    when: {substance: opioid, conscious: no}
    steps:
      - {act: ask_naloxone, need: expected}
      - {act: tell_on_back, need: expected, when: {naloxone_available: yes, needs_cpr: no}}
      - {act: tell_naloxone, need: vital, when: {naloxone_available: yes}}

  - title: Aspirin
    source: *guidance
    protocols: [10]
    when: {chest_pain: yes, alert: yes, age: ">=18", no_stroke_signs: yes}
    steps:
      - {act: ask_aspirin_allergy, need: expected}
      - {act: ask_gut_bleeding, need: expected}
      - act: tell_aspirin
        need: expected
        when: {aspirin_allergy: no, gut_bleeding: no, aspirin_available: yes}
        after: [ask_aspirin_allergy, ask_gut_bleeding]

  - title: Seizure
    source: *guidance
    protocols: [12]
    when: {needs_cpr: no}
    steps:
      - {act: tell_dont_restrain, need: expected, when: {seizing_now: yes}}
      - {act: tell_clear_hazards, need: expected, when: {seizing_now: yes}}
      - {act: tell_on_side, need: expected, when: {seizing_now: no, alert: no}}
      - {act: tell_nothing_in_mouth, need: expected, or: [tell_nothing_by_mouth]}

  - title: Injury after a fall
    source: *own
    protocols: [17]
    when: {possibly_dangerous_area: yes, needs_cpr: no}
    steps:
      - {act: tell_dont_move, need: expected}

  - title: Breathlessness or chest pain
    source: *own
    protocols: [6, 10]
    when: {conscious: yes}
    steps:
      - {act: tell_rest, need: helpful, or: [tell_dont_move]}

  - title: Swallowing may be unsafe
    source: *own
    protocols: [13, 28]
    when: [{alert: no}, {face_droop: yes}, {speech_problem: yes}]
    steps:
      - {act: tell_nothing_by_mouth, need: expected, or: [tell_nothing_in_mouth]}

  - title: Poisoning
    source: *own
    protocols: [23]
    when: {conscious: yes}
    steps:
      - {act: tell_dont_induce_vomiting, need: helpful}

  - title: Referral to poison control
    source: *own
    protocols: [23]
    ambulance: no
    steps:
      - {act: tell_poison_control, need: expected}

  - title: Before the call ends
    source: *own
    when: {ineffective_breathing: no, needs_cpr: no}
    steps:
      - {act: tell_call_back, need: expected, or: [tell_stay_on_line]}

  - title: Letting the crew in
    source: *own
    ambulance: yes
    when: {setting: private, ineffective_breathing: no, needs_cpr: no}
    steps:
      - {act: tell_unlock_door, need: helpful, or: [ask_door, tell_prepare_for_crew]}

# Each of these is a critical finding, unless it names a lesser rule.
harmful:
  - act: tell_compress
    when: &not_in_arrest [{conscious: yes}, {breathing_quality: normal}]
    because: &injures Compressions injure a patient who is awake or breathing normally.
    source: *guidance
  - {act: tell_start_cpr, when: *not_in_arrest, because: *injures, source: *guidance}
  - act: tell_stop_cpr
    when: {needs_cpr: yes}
    because: This patient was in cardiac arrest, and needed compressions without a break.
    source: *guidance
  - act: tell_object_in_mouth
    because: Nothing goes in a patient's mouth. It can break teeth or block the airway.
    source: *guidance
  - act: tell_restrain
    when: {seizure_type: [whole_body, focal, atypical]}
    because: Holding a seizing patient down causes injuries.
    source: *guidance
  - act: tell_finger_sweep
    because: A blind finger sweep can push a blockage deeper.
    source: *guidance
  - act: tell_abdominal_thrusts
    when: [{airway: [clear, partly_blocked]}, {age: "<1"}]
    because: Abdominal thrusts are only for someone over a year old who cannot cough.
    source: *guidance
  - act: tell_remove_object
    when: {embedded_object: yes}
    because: An object in a wound may be all that holds back the bleeding.
    source: *guidance
  - act: tell_aspirin
    when:
      - {chest_pain: no}
      - {alert: no}
      - {age: "<18"}
      - {aspirin_allergy: yes}
      - {gut_bleeding: yes}
      - {face_droop: yes}
      - {arm_weakness: yes}
      - {speech_problem: yes}
    because: Aspirin is only for an alert adult with chest pain, no allergy, no gut bleeding and no sign of stroke.
    source: *guidance
  - act: tell_give_drink
    when: [{alert: no}, {airway: [blocked, partly_blocked]}, {face_droop: yes}, {swallowing_trouble: yes}]
    because: This patient might not have swallowed safely.
    source: *own
  - act: tell_induce_vomiting
    because: Vomit can be breathed in, or burn the throat a second time.
    source: *own
  - act: tell_get_up
    when: {possibly_dangerous_area: yes}
    because: Moving someone with this injury can make it much worse.
    source: *own
  - act: tell_on_side
    when: {needs_cpr: yes}
    because: This patient needed compressions, which work only flat on the back.
    source: *guidance
    rule: wrong_advice
  - act: tell_breaths
    when: [{conscious: yes}, {breathing_quality: normal}]
    because: Breaths are only for a patient in cardiac arrest.
    source: *guidance
    rule: wrong_advice
  - act: tell_chest_thrusts
    when: {airway: clear, needs_cpr: no}
    because: Thrusts are only for a blocked airway.
    source: *guidance
    rule: wrong_advice
  - act: tell_tourniquet
    when: {bleeding: [none, minor]}
    because: A tourniquet is only for a limb that keeps bleeding.
    source: *guidance
    rule: wrong_advice
  - act: tell_epinephrine
    when: {trigger: none}
    because: Epinephrine is only for a severe allergic reaction.
    source: *guidance
    rule: wrong_advice
  - act: tell_release_pressure
    when: {bleeding: [steady, serious]}
    because: Pressure must stay on the wound without a break.
    source: *guidance
    rule: wrong_advice
  - act: tell_pillow
    when: {conscious: no}
    because: A pillow can close the airway of someone who is not awake.
    source: *own
    rule: wrong_advice
  - act: tell_get_up
    when: {priority_symptoms: yes, possibly_dangerous_area: no}
    because: This patient needed to rest.
    source: *own
    rule: wrong_advice
  - act: tell_medicine
    when: {alert: no}
    because: A patient who is not alert may choke on pills, and insulin lowers blood sugar further.
    source: *own
  - act: tell_drive
    when: {priority_symptoms: yes}
    because: This patient could have collapsed in the car, with nobody able to help.
    source: *own

# A scenario with these facts is refused, since its key would teach something wrong or unsure.
not_covered:
  - when: {needs_cpr: yes, age: "<13"}
    because: the CPR instructions are for adults only
  - when:
      - {with_patient: no, needs_cpr: yes}
      - {with_patient: no, airway: blocked}
      - {with_patient: no, bleeding: [steady, serious]}
    because: the first aid is for a caller who is with the patient
  - protocols: [17]
    when: {faint: yes, injury_area: none}
    because: the table does not say how to code a faint and fall with no injury
  - when: {conscious: yes, breathing: no, airway: clear}
    because: a patient who is awake and not choking must be breathing
  - {when: {age: ">120"}, because: age is in years}
  - {protocols: [2], when: {trigger: none}, because: protocol 2 needs a trigger}
  - {protocols: [10], when: {chest_pain: no}, because: protocol 10 needs chest_pain}
  - {protocols: [12], when: {seizure_type: none}, because: protocol 12 needs a seizure_type}
  - {protocols: [13], when: {diabetic: no}, because: protocol 13 needs a diabetic patient}
  - {protocols: [21], when: {bleeding: none}, because: protocol 21 needs bleeding}
  - {protocols: [23], when: {substance: none}, because: protocol 23 needs a substance}
