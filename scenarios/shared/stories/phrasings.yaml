# Ways to give the ordinary answers, and harmless detail. For each question, the first entry that fits is used.

- {act: ask_with_patient, callers: self, say: ["It's me. I'm the one who needs help."]}
- {act: ask_with_patient, when: {with_patient: yes, scene_safe: yes, trapped: [no, freed, limb], water: [none, out]},
   say: ["I'm right next to {him}.", "I'm here with {him} now.", "{He's} right in front of me."]}
- {act: ask_age, when: {age: ">=2"}, say: ["{He's} {value}.", "{Value}.", "{He} just turned {value}."]}
- {act: ask_conscious, callers: self, say: ["I'm talking to you, aren't I?", "I'm awake."]}
- {act: ask_conscious, when: {alert: yes, age: "<2"}, say: ["{He's} awake, and looking at me.", "{His} eyes are wide open."]}
- {act: ask_conscious, when: {alert: yes, with_patient: yes}, say: ["{He's} wide awake.", "{He's} awake, {he's} looking right at me.", "{He's} been awake the whole time."]}
- {act: ask_breathing, callers: self, say: ["I'm breathing."]}
- {act: ask_breathing, when: {breathing: yes, with_patient: yes}, say: ["{He's} breathing.", "I can see {his} chest going up and down.", "{He} {is}, I can hear it."]}
- {act: ask_breathing_normal, when: {breathing_quality: normal},
   say: ["There's nothing wrong with {his} breathing.", "It's the same as always.", "It's nice and even."]}
- {act: ask_alert, callers: self, say: ["My head's perfectly clear."]}
- {act: ask_alert, when: {alert: yes, age: "<3"}, say: ["{He} {knows} me, and {he's} following me with {his} eyes."]}
- {act: ask_alert, when: {alert: yes, confused: no, behaving_normally: yes, speaking: sentences, speech_problem: no},
   say: ["{He's} all there. {He's} answering me fine.", "{He} {knows} exactly what's going on.", "{He's} making perfect sense."]}
- {act: ask_speaking, when: {speaking: sentences, breathing_quality: normal, age: ">=3"}, say: ["{He} {has} plenty of breath to talk with.", "{He's} not having to stop for air."]}
- {act: ask_color, when: {color_change: no}, say: ["{His} color's the same as ever.", "I don't see any difference."]}
- {act: ask_clammy, when: {clammy: no, water: none, exposure: none}, say: ["{His} skin's warm and dry.", "There's no sweating."]}
- {act: ask_heart_history, when: {heart_history: none}, say: ["There's never been anything wrong with {his} heart.", "Nothing with the heart, ever."]}
- {act: ask_drugs, when: {street_drugs: none, substance: none, age: ">=13"}, say: ["Nothing like that.", "{He} {doesn't} touch any of that."]}
- {act: ask_scene_safe, when: {scene_safe: yes, assault: none, penetrating: none}, say: ["We're safe where we are.", "There's no danger here."]}
- {act: ask_medications, callers: [relative, partner, self], when: {age: ">=50", diabetic: no, epilepsy: no, lung_disease: no, heart_history: none, mental_history: no},
   say: ["Something for cholesterol.", "There's a thyroid pill every morning.", "Vitamins, and something for heartburn."]}
- {act: ask_allergies, callers: [relative, partner, self], when: {trigger: none},
   say: ["Penicillin, I think.", "Pollen, in the spring.", "None that I know of."]}
- {act: ask_door, when: {setting: private, with_patient: yes, at_facility: no},
   say: ["It's the blue door. I'll make sure that it's open.", "They'll need to come through the side gate.", "The front's easiest. The dog is friendly."]}
