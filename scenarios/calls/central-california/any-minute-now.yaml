title: Any minute now
policy: central-california
seat: ambulance-desk
difficulty: hard
briefing: >
  You have the Tulare County desk, and its ambulances are all out. Medic 81 is at the hospital, and
  says that it is nearly clear. Medic 55 belongs to the next service area.
lesson: >
  You may wait for a unit that is about to come free, but for no more than two minutes on a
  Priority 2 call. When the time is up, send the next closest, whatever the first crew promised. A
  unit from another area needs a med channel.
area: American of Visalia
units:
  - {name: Medic 81, at: [17, 9], status: busy, expected_in: 130, free_in: 600, provider: American of Visalia}
  - {name: Medic 82, at: [27, 3], status: busy, provider: American of Visalia}
  - {name: Medic 55, at: [5, 12], mutual_aid: yes, provider: American Ambulance Kings County}
calls:
  - incident: {at: [16, 8], problem: Severe belly pain, need: emergency}
    place: {address: 92 Valley Oak Terrace, cross_street: Mill Creek Drive, city: Visalia}
    caller: {name: Owen Tate, phone: 559-555-0148, voice: man, manner: anxious}
    facts: {age: 67, sex: female, abdominal_pain: yes, vomiting: yes}
    opening: I need an ambulance for my wife, right away.
    lines:
      ask_what_happened: She got a terrible pain high up in her stomach, all of a sudden. She's doubled over, and she's thrown up some blood.
