format: 1
title: The crossword
difficulty: hard
lesson: >
  The caller blames an old bad back, but nothing strained it. Ask what the pain is like: ripping or
  tearing pain in a patient over 50 is coded as a suspected aortic aneurysm. The couple have moved and
  kept their number, so the address on the screen is wrong, and only asking for it finds that out.
protocol: 5

place:
  address: 86 Pear Blossom Court
  cross_street: Levee Gate Road
  city: Thornton
  agency: THO
  stale_ali: 2714 Old Dairy Road
caller:
  name: Mildred Aasen
  phone: 209-555-0124
  line: landline
  voice: older woman
  manner: elderly

facts:
  age: 78
  sex: male
  back_pain: yes
  tearing_pain: yes
  severe_pain: yes
  complains_of_pain: yes
  onset_hours: 0.33

opening:
  say: Hello, dear. It's my husband's back again. I expect it's only his lumbago, but he asked me to call.
  tells: [back_pain]
lines:
  ask_what_happened:
    say: He was sitting doing the crossword, and his back took him all of a sudden. He hadn't fallen or lifted a thing.
    tells: [back_pain, injury_area]
  ask_with_patient: I'm right across the table from him.
  ask_patient_name: Harold.
  ask_age: He was seventy-eight in March.
  ask_conscious: Oh, he's wide awake.
  ask_breathing: He's breathing, dear.
  ask_breathing_normal: It's nice and regular. He isn't puffing.
  ask_alert: He's perfectly clear in his head.
  ask_color: Let me get my glasses. He's his usual color, not gray at all.
  ask_describe_pain:
    say: What's it like, Harold? He says it's like something tearing inside him, and the worst he's ever had.
    tells: [tearing_pain, severe_pain, complains_of_pain]
  ask_aneurysm: The doctor's never said anything about that.
  ask_dizzy: He says he hasn't felt faint.
  ask_happened_before: He's had a bad back for years, but he says this isn't the same at all.
  ask_history: His blood pressure, and his back. And he smoked for forty years.
  ask_when: Twenty minutes ago, or so.
  tell_unlock_door: I will. Tell them to mind the boxes, we've only just moved in.
