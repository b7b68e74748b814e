format: 1
title: The walk home
difficulty: hard
lesson: >
  A small wound with little blood is still a Delta when it is in the trunk, so ask where it is. Ask
  whether the scene is safe, and add the suffix for a stabbing. When the line goes dead, call back:
  the number that you took at the start is your only way to reach him.
protocol: 27

place:
  address: 865 Boxcar Avenue
  cross_street: Melon Street
  city: Manteca
  agency: MFD
caller:
  name: Devin Marsh
  phone: 209-555-0135
  line: mobile
  voice: man
  manner: panicked

facts:
  age: 22
  sex: male
  penetrating: stab
  assault: beating
  injury_area: abdomen
  injuries: some
  abdominal_pain: yes
  complains_of_pain: yes
  bleeding: steady
  on_ground: yes
  onset_hours: 0.08

opening:
  say: My friend got stabbed! We just made it back to my house!
  tells: [penetrating]
lines:
  ask_what_happened:
    say: A guy wanted his phone, and he stabbed him! He says it's only a little cut, but it's bleeding!
    tells: [penetrating, assault]
  ask_with_patient: I'm with him! He's on my kitchen floor!
  ask_patient_count: Just him! I'm not hurt!
  ask_age: He's twenty-two!
  ask_conscious: He's awake! He's talking!
  ask_breathing: He's breathing!
  ask_breathing_normal: It looks normal! He says he can breathe fine!
  ask_alert: He's making sense! He keeps telling me to calm down!
  ask_scene_safe: We're inside with the door locked! The guy ran off the other way!
  ask_injury_area: It's his stomach! On the left, under the ribs!
  ask_wound_count: Just the one! I looked all over!
  ask_bleeding: It keeps leaking out, but it's slow! It's not spurting!
  ask_others_present: My sister's here! She's at the front window!
  ask_when: Five minutes ago!
  tell_pressure: I've got a dish towel! I'm pushing on it!
  tell_unlock_door: My sister's watching out the window! She'll open it when she sees them!
changes:
  - after: ask_age
    seconds: 2
    drops: yes
    say: Hello? I'm sorry, I dropped the phone and it hung up! Don't go!
