# Who makes generated calls, and from where. All names and streets are invented.
# docs/generated-calls.md explains the fields.

roles:
  relative:
    manners: [calm, anxious, anxious, anxious, panicked, panicked, hostile]
    ties: &family
      - {ages: [0, 0.99], male: my baby, female: my baby}
      - {ages: [1, 30], male: my son, female: my daughter}
      - {ages: [19, 60], male: my brother, female: my sister}
      - {ages: [24, 67], male: my husband, female: my wife}
      - {ages: [52, 120], male: my dad, female: my mom}
      - {ages: [68, 120], male: my husband, female: my wife, voices: [older woman, older man], manners: [elderly, elderly, confused]}
    lines:
      ask_patient_name: ["{Name}.", "{His} name is {name}."]
  partner:
    manners: [calm, anxious, anxious, panicked]
    ties: [{ages: [19, 60], male: my husband, female: my wife}, {ages: [19, 45], male: my boyfriend, female: my girlfriend}]
    lines:
      ask_patient_name: "{Name}."
  friend:
    manners: [calm, anxious, anxious, panicked]
    ties: [{ages: [16, 70], male: my friend, female: my friend}]
    lines:
      ask_patient_name: "It's {name}."
  coworker:
    manners: [calm, calm, anxious]
    ties: [{ages: [19, 67], male: my coworker, female: my coworker}, {ages: [19, 67], male: one of our guys, female: one of our crew}]
    facts: {setting: public}
    lines:
      ask_patient_name: "{Name}. I don't know the last name."
  child:
    manners: child
    ties: [{ages: [28, 49], male: my daddy, female: my mommy, voices: child}, {ages: [55, 80], male: my grandpa, female: my grandma, voices: child}]
    unless: [{needs_cpr: yes}, {airway: blocked}, {bleeding: serious}]
  self:
    manners: [calm, anxious]
    is_patient: yes
    ties: [{ages: [19, 120], male: I, female: I}]
    unless: [{alert: [no, unknown]}, {confused: yes}, {speaking: [snatches, silent]}, {speech_problem: yes}, {behaving_normally: no}, {color_change: yes}]
  stranger:
    manners: [calm, anxious, anxious, panicked]
    guesses_age: yes
    ties: &strangers [{ages: [19, 120], male: a man, female: a woman}, {ages: [2, 17], male: a boy, female: a girl}]
    facts: {setting: public}
    lines:
      ask_age: ["I'd guess {he's} about {value}.", "Maybe {value}? Around there."]
  passerby:
    manners: distant
    knows_little: yes
    ties: *strangers
    facts: {setting: public, with_patient: no, age: unknown}
    lines:
      ask_with_patient: ["I was only going past. I couldn't stop.", "I'm not there anymore, I was driving by."]
  distant:
    manners: distant
    knows_little: yes
    ties:
      - {ages: [19, 30], male: my son, female: my daughter}
      - {ages: [25, 60], male: my brother, female: my sister}
      - {ages: [55, 120], male: my dad, female: my mom}
    facts: {with_patient: no}
    lines:
      ask_with_patient: ["I'm at work, an hour away.", "I live out of town. I'm not with {him}."]
      ask_patient_name: "{His} name is {name}."
  nurse:
    manners: professional
    called: Nurse
    ties: [{ages: [19, 120], male: one of our residents, female: one of our residents}]
    facts: {at_facility: yes, staffed: yes}
    lines:
      ask_with_patient: I'm at the bedside.
      ask_patient_name: "First name {name}."
  operator:
    manners: professional
    called: Operator
    knows_little: yes
    ties: [{ages: [19, 120], male: one of our subscribers, female: one of our subscribers}]
    facts: {with_patient: no}
    lines:
      ask_with_patient: I'm in a call center, not at the scene.
  foreigner:
    manners: halting
    knows_little: yes
    ties: *family
    facts: {understood: no, age: unknown, sex: unknown}

cannot_tell:
  - when: [{alert: no}, {age: "<3"}]
    facts: [chest_pain, abdominal_pain, swallowing_trouble, vision_problem, severe_headache, numbness, severe_pain,
            tearing_pain, complains_of_pain, pain_site]
  - when: {conscious: no}
    facts: [faint, arm_weakness, speech_problem, balance_loss, paralysis, face_droop, suicide]
  - callers: [stranger, child]
    facts: &background [history, medications, allergies, heart_history, stroke_history, diabetic, epilepsy, lung_disease,
                        bleeding_disorder, severe_allergy_history, blood_thinners, aspirin_allergy, gut_bleeding, aneurysm,
                        rare_condition, mental_history, street_drugs, long_term_illness, high_risk]
  - {callers: coworker, when: {alert: no}, facts: *background}
  - {callers: [stranger, coworker, nurse], facts: [others_present]}
  - {when: {setting: [public, hard_to_reach, exposed]}, facts: [door, others_present]}

overlaps:
  - {protocols: [2, 6, 11, 31], when: {arrest: yes}, also: 9}

first_names:
  male: [Andre, Ben, Carlos, Darnell, Eli, Frank, Gustavo, Hank, Ivan, Jorge, Ken, Leo, Marcus, Nick, Omar, Pete, Ray, Sam, Tuan, Victor, Walt]
  female: [Alma, Beth, Carmen, Dana, Elena, Faye, Gloria, Helen, Irene, June, Kim, Lucia, Mai, Nora, Olivia, Priya, Rosa, Sandra, Tanya, Vera, Wendy]
surnames: [Abbott, Barros, Castillo, Dhillon, Espinoza, Fong, Grady, Hollis, Ibarra, Jessup, Kaur, Lindgren, Medina, Novak, Okafor, Pham,
           Quintero, Reyes, Sato, Tolliver, Vang, Whitlock, Yates, Zamora]
streets: [Acorn Way, Barley Court, Candle Street, Cricket Lane, Dove Drive, Falcon Avenue, Ferry Road, Garnet Street, Harvest Lane,
          Heron Court, Indigo Way, Juniper Drive, Kettle Road, Lantern Street, Marble Avenue, Meadow Court, Nutmeg Lane, Otter Drive,
          Pebble Road, Quail Street, River Bend Way, Saddle Court, Timber Avenue, Valley Oak Drive, Walnut Grove Road, Yellow Pine Lane]
# The county's table does not map its agencies, so these pairings are this product's own.
cities:
  EMR: French Camp
  JRUG: [Escalon, Linden]
  LFD: Lodi
  SFD: Stockton
  SSJCFA: Tracy
  MKE: Lockeford
  THO: Thornton
  LMFD: Lathrop
  MFD: Manteca

vague:
  - I don't know the number. Hang on, let me find something with it on.
  - It's the place just down from the gas station. Wait, let me look.
  - Oh, my mind's gone blank. Give me a second.

pleas:
  calm: ["", "Hi, I need some help.", "Hello, yes."]
  anxious: ["", "Hi, um, I think we need help.", "Please, can you send somebody?"]
  panicked: ["", "Help, please!", "Oh my God."]
  hostile: ["Finally. Get an ambulance out here.", "I need an ambulance, and don't give me the runaround."]
  elderly: ["Hello? Is this the emergency number?", "Oh, hello, dear."]
  confused: ["Is this 911? I wasn't sure who to call."]
  child: ["Hello?", "Is this 911?"]
