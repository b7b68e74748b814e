# Working definitions. The county's table uses these terms without defining them, so each
# meaning here is this product's own, not the county's or the IAED's. Edit them to match your agency.

arrest:
  term: Arrest
  means: The patient cannot be woken, and is not breathing or only gasps.
  when: {conscious: no, ineffective_breathing: yes}
ineffective_breathing:
  term: Ineffective or agonal breathing
  means: No breaths, or only occasional gasps or snores with long gaps between them.
  when: {breathing_quality: [none, gasping]}
abnormal_breathing:
  term: Abnormal breathing, difficulty breathing
  means: Any breathing that the caller does not describe as normal.
  when: {breathing_quality: [difficult, gasping, none]}
priority_symptoms:
  term: Priority symptoms
  means: Not alert, abnormal breathing, chest pain or serious hemorrhage.
  when: [{alert: no}, {abnormal_breathing: yes}, {chest_pain: yes}, {serious_hemorrhage: yes}]
serious_hemorrhage:
  term: Serious hemorrhage
  means: Blood that spurts or pours and has not stopped.
  when: {bleeding: serious}
dangerous_hemorrhage:
  term: Dangerous hemorrhage
  means: Serious hemorrhage from the neck, armpit or groin.
  when: {serious_hemorrhage: yes, injury_area: [neck, armpit, groin]}
possibly_dangerous_area:
  term: Possibly dangerous body area
  means: The head, neck, trunk, hip or thigh.
  when: {injury_area: [head, neck, chest, abdomen, back, armpit, groin, hip, thigh]}
not_dangerous_area:
  term: Not dangerous body area
  means: An arm, a hand, a leg below the knee, or a foot.
  when: {injury_area: [arm, hand, lower_leg, foot]}
long_fall:
  term: Long fall
  means: A fall of 10 feet or more.
  when: {fall_feet: ">=10"}
needs_cpr:
  term: Needs CPR
  means: The patient cannot be woken and is not known to be breathing normally, and the death is not certain or expected.
  when:
    conscious: no
    breathing_quality: [none, gasping, difficult, unknown]
    death_signs: [none, doubtful, unknown]
    expected_death: [no, doubtful, unknown]
effective_breathing:
  term: Effective breathing verified
  means: The caller has checked, and the breathing is normal, or the patient is awake and only short of breath.
  when: [{breathing_quality: normal}, {breathing_quality: difficult, conscious: yes}]
death_questionable:
  term: Obvious or expected death, questionable
  means: The caller thinks the patient is beyond help, or that there is an order not to resuscitate, but is not sure.
  when: [{death_signs: doubtful}, {expected_death: doubtful}]
workable:
  term: Neither obvious nor expected death
  means: The caller reports no sign of death and no terminal illness or order not to resuscitate.
  when: {death_signs: [none, unknown], expected_death: [no, unknown]}
clear_stroke_signs:
  term: Clear stroke signs
  means: Face, arms and speech are all abnormal.
  when: {face_droop: yes, arm_weakness: yes, speech_problem: yes}
strong_stroke_signs:
  term: Strong stroke signs
  means: Two of face, arms and speech are abnormal.
  when:
    - {face_droop: yes, arm_weakness: yes, speech_problem: [no, unknown]}
    - {face_droop: yes, arm_weakness: [no, unknown], speech_problem: yes}
    - {face_droop: [no, unknown], arm_weakness: yes, speech_problem: yes}
partial_stroke_signs:
  term: Partial stroke signs
  means: One of face, arms and speech is abnormal.
  when:
    - {face_droop: yes, arm_weakness: [no, unknown], speech_problem: [no, unknown]}
    - {face_droop: [no, unknown], arm_weakness: yes, speech_problem: [no, unknown]}
    - {face_droop: [no, unknown], arm_weakness: [no, unknown], speech_problem: yes}
no_stroke_signs:
  term: No stroke signs
  means: Face, arms and speech are normal, as far as the caller can check them.
  when:
    - {face_droop: no, arm_weakness: [no, unknown], speech_problem: [no, unknown]}
    - {face_droop: unknown, arm_weakness: no, speech_problem: [no, unknown]}
    - {face_droop: unknown, arm_weakness: unknown, speech_problem: no}
stroke_untested:
  term: Stroke not tested
  means: The caller cannot check face, arms or speech.
  when: {face_droop: unknown, arm_weakness: unknown, speech_problem: unknown}
