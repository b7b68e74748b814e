title: A slow Tuesday
policy: central-california
seat: ambulance-desk
difficulty: easy
briefing: You have the Fresno metropolitan desk. Take each call, set its priority and send what it needs.
lesson: >
  Send the closest paramedic unit first, and ask the rest afterwards. A unit on scene stays there,
  however near it is: in "A slow Wednesday", Medic 31 is still en route, and is diverted. A neighbor
  who did not ask for the ambulance cannot call it off.
area: Fresno EOA - Metropolitan
units:
  - {name: Medic 12, at: [8, 6]}
  - {name: Medic 24, at: [22, 12]}
  - {name: Medic 31, at: [13, 9], status: on_scene, call: 1}
  - {name: Basic 45, kind: bls, at: [26, 4]}
calls:
  - incident: {at: [13, 9], problem: Fall, priority: 3}
    place: {address: 208 Fig Garden Loop, city: Fresno}
  - incident: {at: [12, 8], problem: Not breathing, need: life_threatening}
    place: {address: 1530 Raisin Street, cross_street: Vine Avenue, city: Fresno}
    caller: {name: Joy Amaro, phone: 559-555-0140, manner: panicked}
    facts: {age: 66, sex: male, conscious: no, breathing: no}
    opening: Please, I need an ambulance!
    lines:
      ask_what_happened: My husband collapsed in the kitchen!
  - seconds: 30
    request: {about: 2, asks: cancel, by: other_caller}
    caller: {name: Dale Finch, phone: 559-555-0141, voice: man, manner: calm}
    opening: I live across from 1530 Raisin. I didn't call you, but those two are always making a fuss. You can cancel that ambulance.
