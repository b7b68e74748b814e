title: The transit center
policy: san-mateo
seat: relay
difficulty: easy
briefing: You are the EMS dispatcher. A police dispatcher is relaying an officer's request. Take it by SEND, and send the ambulance.
lesson: >
  The officer asked for Code 3 and supplied all seven items, so send Code 3. The officer is not on
  the line, so keep to those items and leave out the EMD interview.
place: {address: 200 Platform Way, cross_street: Signal Street, city: Redwood City}
caller: {name: Dispatcher Amaya, phone: 650-555-0133, voice: man, manner: professional, called: Police}
facts: {requested: 3, age: 60, sex: male, conscious: yes, chest_pain: yes, bleeding: none}
opening: Police dispatch, with a medical request from one of our officers.
lines:
  ask_what_happened:
    say: She was flagged down by a man on a bench who's having chest pain.
    tells: [chest_pain]
  ask_response_wanted: She wants them Code 3.
  ask_age: She puts him at about sixty.
  ask_conscious: He's conscious and talking to her.
  ask_bleeding: She reports no bleeding.
