format: 1
title: Home from work
difficulty: medium
lesson: >
  Ask about suicide in plain words, and ask about weapons. She is alert and has thoughts of suicide,
  but is not threatening to act and has taken nothing, so her history of depression decides between
  the Alpha and the Omega. This Omega still gets a response: the table lists BLS or a mental health
  crisis unit.
protocol: 25

place:
  address: 540 Larkspur Bend
  apartment: "7"
  cross_street: Switchyard Road
  city: Tracy
  agency: SSJCFA
caller:
  name: Renee Colby
  phone: 209-555-0133
  line: mobile
  voice: woman
  manner: calm
  is_patient: yes

facts:
  age: 34
  sex: female
  distressed_mind: yes
  suicide: thoughts
  mental_history: yes
  onset_hours: 336

opening: Hi. I'm not sure this is the right number to call. I'm not doing very well, and I think I need some help.
lines:
  ask_what_happened:
    say: I've been really low, and it keeps getting worse. I got home tonight and couldn't stop crying.
    tells: [distressed_mind]
  ask_age: I'm thirty-four.
  ask_breathing_normal: My breathing's fine.
  ask_alert: I know where I am and what day it is. I'm not mixed up.
  ask_suicidal: I've been thinking about it. I don't have a plan, and I'm not going to do anything. The thoughts just scare me.
  ask_weapons: I don't have anything like that here.
  ask_bleeding: I'm not bleeding. I haven't hurt myself.
  ask_substance: I haven't taken anything, apart from my usual pill this morning.
  ask_drugs: I haven't been drinking, and I don't use anything.
  ask_mental_history: I have depression. I've been seeing someone for it for a few years.
  ask_history:
    say: Depression. That's the only thing.
    tells: [mental_history]
  ask_when: It's been about two weeks.
  ask_others_present: I'm by myself.
  tell_help_coming: Okay. Thank you for not making me feel stupid.
  tell_stay_on_line: I'd like that. I'll stay on.
  tell_call_back: I will. I promise.
