title: First day on the desk
policy: central-california
seat: ambulance-desk
difficulty: easy
briefing: >
  You have the Fresno metropolitan desk. Your supervisor has checked, and nothing that comes in
  during this exercise is on Policy 401's list for BLS units.
lesson: >
  Get the address and apartment, the problem, a callback number and the cross street. A Priority 3
  call goes to the closest paramedic unit at once, and a meal break does not delay it. The person
  who asked for the ambulance may cancel it.
area: Fresno EOA - Metropolitan
units:
  - {name: Medic 14, at: [6, 4], status: on_break}
  - {name: Medic 22, at: [25, 15]}
  - {name: Basic 41, kind: bls, at: [16, 11]}
calls:
  - incident: {at: [13, 9], problem: Ankle injury, bls_listed: no}
    place: {address: 740 Muscat Court, apartment: "12", cross_street: Olive Way, city: Fresno}
    caller: {name: Tess Okafor, phone: 559-555-0143, manner: calm}
    facts: {age: 34, sex: female, injury_area: foot}
    opening: Hi, I need an ambulance at our apartment, for my roommate.
    lines:
      ask_what_happened: She turned her ankle on the rug. She's fine otherwise, but she can't stand on it.
  - seconds: 45
    request: {about: 1, asks: cancel, by: original_caller}
    caller: {name: Tess Okafor, phone: 559-555-0143, manner: calm}
    opening: This is Tess again, I just called you from 740 Muscat Court. Her brother's here and he's going to drive her. Please cancel the ambulance.
