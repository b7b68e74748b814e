title: The west side
policy: central-california
seat: ambulance-desk
difficulty: hard
briefing: You have the Fresno rural desk, where the ambulances are far apart.
lesson: >
  The first responders' dispatch is told of every Priority 2 call, and of any extended ETA. In a rural
  area with an extended response, ask them to go. In town it is only something to consider, and with
  an ambulance close by they are not needed.
area: Fresno EOA - Rural/Wilderness
units:
  - {name: Medic 72, at: [24, 3], provider: American Ambulance - Kerman}
  - {name: Medic 74, at: [29, 15], provider: American Ambulance - San Joaquin}
  - {name: Medic 76, at: [30, 1], provider: American Ambulance - Kerman}
calls:
  - incident: {at: [1, 2], problem: Crushed arm, need: emergency, rural: yes}
    place: {address: 31500 West Melon Road, cross_street: Lateral Nine, city: Tranquillity}
    caller: {name: Hector Paz, phone: 559-555-0168, voice: man, line: mobile, manner: anxious, background: wind}
    facts: {age: 40, sex: male, injury_area: arm, deformity: yes, bleeding: steady}
    opening: We need an ambulance out at the ranch, fast.
    lines:
      ask_what_happened: A trailer came down on my guy's arm. We got it off, and the bleeding's slowing, but the bone is sticking out.
  - seconds: 40
    incident: {at: [7, 17], problem: Burns, need: emergency}
    place: {address: 118 Seventh Street, cross_street: Oller Way, city: Mendota}
    caller: {name: Rosa Quintero, phone: 559-555-0169, manner: anxious}
    facts: {age: 33, sex: female}
    opening: My sister's burned, we're right here in town. Please hurry.
    lines:
      ask_what_happened: A big pot of boiling water went all down both her legs. The skin's blistering everywhere.
  - seconds: 40
    incident: {at: [27, 4], problem: Broken leg, need: emergency, rural: yes}
    place: {address: 14020 West Dairy Lane, cross_street: Goldenrod Avenue, city: Kerman}
    caller: {name: Ann Dekker, phone: 559-555-0170, manner: anxious}
    facts: {age: 19, sex: female, injury_area: thigh, deformity: yes, on_ground: yes}
    opening: My daughter's hurt, out by the barn. Come quick.
    lines:
      ask_what_happened: The horse kicked her, and her thigh is bent and swelling up. She's in awful pain.
