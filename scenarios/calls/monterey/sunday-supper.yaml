title: Sunday supper
policy: monterey
seat: answering-point
mode: non_concurrence
difficulty: medium
briefing: You answer 911 for a city that works under non-concurrence. You are a certified EMD.
lesson: >
  Under non-concurrence, you take the call through MPDS and give the instructions yourself. Police,
  fire and EMS must all get it at the same moment. “Sunday lunch” is almost the same call under
  concurrence, and there it is transferred with no medical questions.
protocol: 10
place: {address: 233 Abalone Walk, cross_street: Pelican Street, city: Carmel}
caller: {name: Nora Fenwick, phone: 831-555-0118, voice: woman, manner: anxious}
facts: {age: 71, sex: male, chest_pain: yes, clammy: yes, onset_hours: 0.2, aspirin_available: yes}
opening: Hello? Can you send somebody to the house?
lines:
  ask_what_happened:
    say: My father got up from the table holding his chest. He says it really hurts.
    tells: [chest_pain]
  ask_clammy: His forehead's cold and he's sweated through his collar.
  ask_when: Ten minutes or so. We'd only just sat down.
