title: Every rig out
policy: central-california
seat: ambulance-desk
difficulty: medium
briefing: >
  You have the Kings County desk, and both of its ambulances are tied up. Medic 71 belongs to the
  next service area.
lesson: >
  A Priority 3 call may wait up to five minutes for a unit that is about to come free, so you could
  hold this one for Medic 51 or send Medic 71 at once. In "Every rig out again" the board is the
  same, but the call is Priority 2, and that wait is too long.
area: American Ambulance Kings County
units:
  - {name: Medic 51, at: [11, 8], status: busy, expected_in: 270, free_in: 270, provider: American Ambulance Kings County}
  - {name: Medic 52, at: [4, 14], status: busy, provider: American Ambulance Kings County}
  - {name: Medic 71, at: [25, 6], mutual_aid: yes, provider: American of Visalia}
calls:
  - incident: {at: [13, 9], problem: Back pain}
    place: {address: 415 Cotton Gin Road, cross_street: Tenth Avenue, city: Hanford}
    caller: {name: Irene Souza, phone: 559-555-0146, manner: calm}
    facts: {age: 58, sex: male}
    opening: My husband needs to go to the hospital, and I can't get him in the car.
    lines:
      ask_what_happened: He threw his back out lifting a feed sack. That's all that's wrong, but he can't get off the couch.
