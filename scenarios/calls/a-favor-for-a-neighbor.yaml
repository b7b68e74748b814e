format: 1
title: A favor for a neighbor
difficulty: medium
lesson: >
  Only a hand is caught, so this is a peripheral entrapment. Ask whether the patient is above or below
  ground, because the suffix changes the response: below ground, the table sends both the ambulance
  and fire with lights and siren. The caller is not in her own house, so ask again for the address.
protocol: 22

place:
  address: 1129 Gaslight Street
  cross_street: Foundry Avenue
  city: Stockton
  agency: SFD
  vague: It's my neighbor's, the old green house. I don't know the number. Wait, there's some mail here.
caller:
  name: Tasha Greer
  phone: 209-555-0132
  line: mobile
  voice: woman
  manner: anxious

facts:
  age: 38
  sex: male
  trapped: limb
  height: below
  injury_area: hand
  injuries: some
  complains_of_pain: yes
  onset_hours: 0.25

opening: Hi, my husband's stuck, and I can't get him loose. I think we need somebody with tools.
lines:
  ask_what_happened:
    say: He was moving an old washer for our neighbor, and it slid and caught his hand against a pipe. It won't budge.
    tells: [injury_area, trapped]
  ask_with_patient: I'm right here with him.
  ask_patient_name: Marvin.
  ask_patient_count: Just Marvin.
  ask_age: He's thirty-eight.
  ask_conscious: He's awake.
  ask_breathing: He's breathing, he's okay that way.
  ask_breathing_normal: It's normal. Nothing's pressing on his chest.
  ask_alert: He's making sense. He's mostly embarrassed.
  ask_trapped: He's still caught, but it's only his left hand. The rest of him is free.
  ask_above_below: We're underground, down in the basement. It's about twelve steps down.
  ask_bleeding: I don't see any blood.
  ask_scene_safe: It seems safe. It's unplugged, and it's not sliding any more.
  ask_when: Fifteen minutes ago. We've been trying to shift it.
  ask_door: The side door's open, and the basement stairs are right there.
  tell_unlock_door: It's open already. They should come to the side door.
