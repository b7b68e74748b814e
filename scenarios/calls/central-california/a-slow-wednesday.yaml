title: A slow Wednesday
policy: central-california
seat: ambulance-desk
difficulty: medium
briefing: You have the Fresno metropolitan desk. Take each call, set its priority and send what it needs.
lesson: >
  Priority 1 gets the closest ambulance, even one that is on its way to a lower priority. The call
  that it leaves then gets the next appropriate unit. In "A slow Tuesday", Medic 31 has reported on
  scene, and so cannot be taken.
area: Fresno EOA - Metropolitan
units:
  - {name: Medic 12, at: [8, 5]}
  - {name: Medic 24, at: [22, 12]}
  - {name: Medic 31, at: [13, 9], status: enroute, call: 1}
  - {name: Basic 45, kind: bls, at: [26, 4]}
calls:
  - incident: {at: [4, 12], problem: Fall, priority: 3}
    place: {address: 208 Fig Garden Loop, city: Fresno}
  - incident: {at: [12, 8], problem: Not breathing, need: life_threatening}
    place: {address: 1612 Raisin Street, cross_street: Vine Avenue, city: Fresno}
    caller: {name: Nora Beltran, phone: 559-555-0142, manner: panicked}
    facts: {age: 71, sex: male, conscious: no, breathing: no, on_ground: yes}
    opening: Please, send somebody, quick!
    lines:
      ask_what_happened: My father just dropped in the hallway!
