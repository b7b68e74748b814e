title: Every rig out again
policy: central-california
seat: ambulance-desk
difficulty: medium
briefing: >
  You have the Kings County desk, and both of its ambulances are tied up. Medic 71 belongs to the
  next service area.
lesson: >
  A Priority 2 call may wait only two minutes, and Medic 51 will not be free by then. Send the backup
  agency without delay, and give it a med channel. In "Every rig out" the board is the same, but the
  call is Priority 3, and may wait.
area: American Ambulance Kings County
units:
  - {name: Medic 51, at: [11, 8], status: busy, expected_in: 270, free_in: 270, provider: American Ambulance Kings County}
  - {name: Medic 52, at: [4, 14], status: busy, provider: American Ambulance Kings County}
  - {name: Medic 71, at: [25, 6], mutual_aid: yes, provider: American of Visalia}
calls:
  - incident: {at: [13, 9], problem: Broken leg, need: emergency}
    place: {address: 437 Cotton Gin Road, cross_street: Tenth Avenue, city: Hanford}
    caller: {name: Marie Avila, phone: 559-555-0147, manner: anxious}
    facts: {age: 58, sex: male, injury_area: thigh, deformity: yes, fall_feet: 8, on_ground: yes}
    opening: My husband's hurt bad, he needs the hospital right now.
    lines:
      ask_what_happened: He fell off the ladder, and his thigh is bent in the middle. There's no blood, but he's screaming with the pain.
