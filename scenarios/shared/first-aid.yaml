# Which instructions a call needs, and which would do harm. The wording is in acts/instructions.yaml.
# Drawn from summaries of public first-aid guidance, and not reviewed by a clinician:
# your medical director must approve this file before anyone relies on it.
#   need: vital (missing it fails the call), expected, helpful, or optional (only the model call gives it).
#   or:   other acts that do the same job.
#   hands_on: the topic applies only while in_reach holds.

in_reach:
  with_patient: yes
  scene_safe: [yes, unknown]
  water: [none, out, unknown]
  trapped: [no, freed, limb, unknown]

# San Joaquin's policy does not say when to hang up, so this is the product's own practice.
stay_while: [{needs_cpr: yes}, {airway: blocked}]

topics:
  - title: Every ambulance call
    source: &own This product's own call-taking practice
    ambulance: yes
    steps:
      - {act: tell_help_coming, need: expected}

  - title: A dangerous scene
    source: *own
    at_once: yes
    when: [{with_patient: yes, scene_safe: no}, {with_patient: yes, fumes: [breathed, alarm]}, {active_shooter: yes}]
    steps:
      - {act: tell_put_out_flames, need: vital, when: {fire: person}}
      - {act: tell_get_safe, need: expected, when: {fire: [none, person_inside, alarm, unknown]}}

  - title: CPR
    source: &guidance Public first-aid guidance, summarised by this product
    hands_on: yes
    when: {needs_cpr: yes}
    ordered: yes
    steps:
      - {act: tell_on_back, need: expected, or: [tell_drag]}
      - {act: tell_hand_position, need: expected}
      - {act: tell_compress, need: vital}

  - title: Rescue breaths
    source: *guidance
    hands_on: yes
    when: {needs_cpr: yes}
    steps:
      - {act: tell_open_airway, need: optional, when: &airless [{arrest_cause: [hanging, strangulation, suffocation]}, {substance: opioid}, {water: out}, {child: yes}, {infant: yes}]}
      - {act: tell_breaths, need: expected, when: *airless}

  - title: Choking
    source: *guidance
    hands_on: yes
    when: {airway: blocked, conscious: yes}
    ordered: yes
    steps:
      - {act: tell_back_blows, need: expected}
      - {act: tell_abdominal_thrusts, need: vital, when: {age: [">=1", unknown], late_pregnancy: no}}
      - {act: tell_chest_thrusts, need: vital, when: [{age: "<1"}, {late_pregnancy: yes}]}
      - {act: tell_repeat_cycle, need: helpful}

  - title: Partial choking
    source: *guidance
    hands_on: yes
    when: {airway: partly_blocked, conscious: yes}
    steps:
      - {act: tell_keep_coughing, need: expected}

  - title: An object in a wound
    source: *guidance
    hands_on: yes
    when: {embedded_object: yes}
    steps:
      - {act: tell_leave_object, need: expected}

  - title: Bleeding
    source: *guidance
    hands_on: yes
    when: {bleeding: [steady, serious], bleed_source: [wound, fistula, varicose]}
    steps:
      - {act: tell_pressure, need: vital}
      - {act: tell_tourniquet, need: expected, when: {bleeding: serious, injury_area: [arm, thigh, lower_leg]}}

  - title: Epinephrine
    source: *guidance
    hands_on: yes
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
    hands_on: yes
    when: {substance: opioid, conscious: no}
    steps:
      - {act: ask_naloxone, need: expected}
      - {act: tell_on_back, need: expected, when: {naloxone_available: yes, needs_cpr: no}}
      - {act: tell_naloxone, need: vital, when: {naloxone_available: yes}}
      - {act: tell_naloxone_again, need: helpful, when: {naloxone_available: yes}, after: [tell_naloxone]}

  - title: Defibrillator
    source: *guidance
    hands_on: yes
    when: {needs_cpr: yes}
    steps:
      - {act: ask_aed, need: helpful}
      - {act: tell_use_aed, need: expected, when: {aed: yes}}

  - title: Childbirth
    source: *guidance
    hands_on: yes
    when: [{presenting: [head, breech_or_cord]}, {imminent_delivery: yes, pregnancy_weeks: [">24", unknown]}]
    steps:
      - {act: tell_get_towels, need: helpful}
      - {act: tell_support_baby, need: vital, when: {presenting: head}}
      - {act: tell_dont_pull, need: expected, when: {presenting: [head, breech_or_cord]}}

  - title: After the birth
    source: *guidance
    hands_on: yes
    when: {presenting: baby_born}
    steps:
      - {act: tell_dry_baby, need: vital}
      - {act: tell_skin_to_skin, need: expected, after: [tell_dry_baby]}
      - {act: tell_cover_both, need: expected, or: [tell_keep_warm], after: [tell_dry_baby]}
      - {act: tell_leave_cord, need: expected}

  - title: Aspirin
    source: *guidance
    hands_on: yes
    protocols: [10]
    when: {chest_pain: yes, alert: yes, age: ">=18", no_stroke_signs: yes, injury_area: none}
    steps:
      - {act: ask_aspirin_allergy, need: expected}
      - {act: ask_gut_bleeding, need: expected}
      - {act: ask_aspirin_available, need: optional, when: {aspirin_allergy: no, gut_bleeding: no}}
      - act: tell_aspirin
        need: expected
        when: {aspirin_allergy: no, gut_bleeding: no, aspirin_available: yes}
        after: [ask_aspirin_allergy, ask_gut_bleeding]

  - title: Seizure
    source: *guidance
    hands_on: yes
    protocols: [12]
    when: {needs_cpr: no}
    steps:
      - {act: tell_dont_restrain, need: expected, when: {seizing_now: yes}}
      - {act: tell_clear_hazards, need: expected, when: {seizing_now: yes}}
      - {act: tell_on_side, need: expected, when: {seizing_now: no, alert: no}}
      - {act: tell_nothing_in_mouth, need: expected, or: [tell_nothing_by_mouth]}

  - title: Unconscious, and breathing normally
    source: *own
    hands_on: yes
    when: {conscious: no, breathing_quality: normal, seizing_now: no, possibly_dangerous_area: no, crash: none}
    steps:
      - {act: tell_on_side, need: helpful, or: [tell_watch, tell_open_airway]}

  - title: Burns
    source: *own
    hands_on: yes
    when: {burn: [minor, small], recent: yes, conscious: yes}
    steps:
      - {act: tell_cool_burn, need: expected}

  - title: A chemical in the eye
    source: *own
    hands_on: yes
    when: {eye_problem: chemical}
    steps:
      - {act: tell_flush_eye, need: expected}

  - title: Injury
    source: *own
    hands_on: yes
    protocols: [17, 29, 30]
    when: {possibly_dangerous_area: yes, needs_cpr: no}
    steps:
      - {act: tell_dont_move, need: expected}

  - title: Breathlessness or chest pain
    source: *own
    hands_on: yes
    protocols: [6, 10]
    when: {conscious: yes}
    steps:
      - {act: tell_rest, need: helpful, or: [tell_dont_move]}

  - title: Swallowing may be unsafe
    source: *own
    hands_on: yes
    protocols: [13, 28]
    when: [{alert: no}, {face_droop: yes}, {speech_problem: yes}]
    steps:
      - {act: tell_nothing_by_mouth, need: expected, or: [tell_nothing_in_mouth]}

  - title: Poisoning
    source: *own
    hands_on: yes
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
    when: {ineffective_breathing: no, needs_cpr: no, understood: yes}
    steps:
      - {act: tell_call_back, need: expected, or: [tell_stay_on_line], when: {still_unfolding: no}}
      - {act: tell_stay_on_line, need: expected, or: [tell_call_back], when: {still_unfolding: yes}}

  - title: Letting the crew in
    source: *own
    ambulance: yes
    hands_on: yes
    when: {setting: private, at_facility: no, ineffective_breathing: no, needs_cpr: no, understood: yes}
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
    when: [{airway: [clear, partly_blocked]}, {age: "<1"}, {late_pregnancy: yes}]
    because: Abdominal thrusts are only for someone who cannot cough, and never an infant or a woman late in pregnancy.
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
      - {injury_area: chest}
    because: Aspirin is only for an alert adult with chest pain that is no injury, no allergy, no gut bleeding and no sign of stroke.
    source: *guidance
  - act: tell_give_drink
    when: [{alert: no}, {airway: [blocked, partly_blocked]}, {face_droop: yes}, {swallowing_trouble: yes}]
    because: This patient might not have swallowed safely.
    source: *own
  - {act: tell_cut_cord, because: Mother or baby can bleed from a cut cord., source: *guidance}
  - {act: tell_pull_baby, because: Pulling can injure the baby and the mother., source: *guidance}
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

# Figures are scored when the trainee states them. Leaving out an expected one brings only advice.
values:
  - {act: tell_compress, measure: per_minute, least: 100, most: 120, expected: yes, source: *guidance,
     right: The rate is 100 to 120 a minute.}
  - {act: tell_compress, measure: inches, least: 1.9, most: 2.5, expected: yes, source: *guidance,
     when: {child: no, infant: no}, right: "An adult's chest goes down 2 to 2.4 inches (5 to 6 cm)."}
  - {act: tell_compress, measure: inches, least: 1.9, most: 2.1, expected: yes, source: *guidance,
     when: {child: yes}, right: "A child's chest goes down 2 inches (5 cm)."}
  - {act: tell_compress, measure: inches, least: 1.4, most: 1.7, expected: yes, source: *guidance,
     when: {infant: yes}, right: "An infant's chest goes down an inch and a half (4 cm)."}
  - {act: tell_hand_position, measure: fingers, most: 0, source: *guidance, when: {infant: yes},
     right: &thumbs "For an infant, the 2025 guidelines use one hand or two thumbs, and no longer two fingers."}
  - {act: tell_compress, measure: fingers, most: 0, source: *guidance, when: {infant: yes}, right: *thumbs}
  - {act: tell_breaths, measure: pushes, least: 30, most: 30, source: *guidance, right: &cycle It is 30 compressions to 2 breaths.}
  - {act: tell_breaths, measure: breaths, least: 2, most: 2, source: *guidance, right: *cycle}
  - {act: tell_back_blows, measure: blows, least: 5, most: 5, source: *guidance, right: &fives "It is five back blows, then five thrusts."}
  - {act: tell_abdominal_thrusts, measure: blows, least: 5, most: 5, source: *guidance, right: *fives}
  - {act: tell_chest_thrusts, measure: blows, least: 5, most: 5, source: *guidance, right: *fives}
  - {act: tell_tourniquet, measure: inches, least: 2, most: 3, source: *guidance,
     right: A tourniquet goes 2 to 3 inches above the wound.}
  - {act: tell_epinephrine, measure: seconds, least: 3, most: 10, expected: yes, source: *guidance,
     right: An EpiPen is held in place for 3 seconds.}
  - {act: tell_naloxone, measure: sprays, least: 1, most: 1, source: *guidance, right: A dose is one spray in one nostril.}
  - {act: tell_naloxone_again, measure: minutes, least: 2, most: 3, source: *guidance,
     right: A second dose follows after 2 to 3 minutes.}
  # Where too much aspirin becomes critical is this product's own line.
  - {act: tell_aspirin, measure: tablets, most: 4, rule: dangerous_dose, source: *guidance,
     right: &dose "The dose is 162 to 325 mg: one adult tablet, or two to four baby ones."}
  - {act: tell_aspirin, measure: milligrams, most: 1000, rule: dangerous_dose, source: *guidance, right: *dose}
  - {act: tell_aspirin, measure: milligrams, least: 162, most: 325, source: *guidance, right: *dose}

# A scenario with these facts is refused, since its key would teach something wrong or unsure.
not_covered:
  - when: {needs_cpr: yes, presenting: [baby_born, living_fetus]}
    because: there are no instructions for reviving a mother or a baby at birth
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
  - {protocols: [1], when: {abdominal_pain: no}, because: protocol 1 needs abdominal_pain}
  - {protocols: [3], when: {animal: none}, because: protocol 3 needs an animal}
  - {protocols: [4], when: {assault: none}, because: protocol 4 needs an assault}
  - {protocols: [8], when: {fumes: none}, because: protocol 8 needs fumes}
  - {protocols: [14], when: {water: none}, because: protocol 14 needs water}
  - {protocols: [15], when: {power: none}, because: protocol 15 needs power}
  - {protocols: [16], when: {eye_problem: none}, because: protocol 16 needs an eye_problem}
  - {protocols: [20], when: {exposure: none}, because: protocol 20 needs an exposure}
  - {protocols: [22], when: {trapped: no}, because: protocol 22 needs someone trapped}
  - {protocols: [24], when: {pregnant: no}, because: protocol 24 needs a pregnant patient}
  - {protocols: [27], when: {penetrating: none}, because: protocol 27 needs a penetrating wound}
  - {protocols: [29], when: {crash: none}, because: protocol 29 needs a crash}
  - {protocols: [33], when: {at_facility: no}, because: protocol 33 needs at_facility}
  - {protocols: [34], when: {crash_notice: no}, because: protocol 34 needs a crash_notice}
