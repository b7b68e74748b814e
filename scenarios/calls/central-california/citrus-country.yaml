title: Citrus country
policy: central-california
seat: ambulance-desk
difficulty: hard
briefing: >
  You have the desk that covers the line between Fresno and Tulare Counties, with units from both on
  your board. Watch each call's zone.
lesson: >
  Zones T10A to T10C get the Kingsburg ambulance, and TJ01R the Orange Cove one, even with a Tulare
  County unit a little nearer. Both then talk to Tulare County's dispatch on MED-92, its primary
  channel. MED10TUL is its secondary.
units:
  - {name: Medic 67, at: [5, 10], station: Kingsburg, provider: Kingsburg Ambulance}
  - {name: Medic 69, at: [23, 1], station: Orange Cove, provider: Sequoia Safety Council}
  - {name: Medic 85, at: [16, 10], station: Dinuba, provider: Dinuba Ambulance}
calls:
  - incident: {at: [11, 13], problem: Ankle injury, zone: T10B, rural: yes}
    place: {address: 38700 Plum Orchard Road, cross_street: Avenue 384, city: Traver}
    caller: {name: Arlo Jensen, phone: 559-555-0117, voice: man, manner: calm}
    facts: {age: 44, sex: male, injury_area: foot}
    opening: We need an ambulance at the packing shed.
    lines:
      ask_what_happened: One of my crew rolled his ankle on a pallet. That's all it is, but he can't put weight on it.
  - seconds: 30
    incident: {at: [21, 8], problem: Vomiting, zone: TJ01R, rural: yes}
    place: {address: 44100 Navel Grove Road, cross_street: Avenue 440, city: Orosi}
    caller: {name: Delia Fuentes, phone: 559-555-0118, manner: calm}
    facts: {age: 62, sex: female, vomiting: yes}
    opening: My mother needs to go to the hospital.
    lines:
      ask_what_happened: She's had a stomach bug for two days, and can't keep her pills down. She has no pain.
  - seconds: 30
    request: {about: 2, asks: channel, provider: Dinuba Ambulance}
    caller: {name: Kurt Mayes, phone: 559-555-0119, voice: man, line: radio, manner: professional, called: Medic 85}
    opening: Dispatch, Medic 85, Dinuba Ambulance. We heard the Navel Grove call go out, but our radio has reset. Which is our primary dispatch channel?
  - request: {about: 2, asks: channel, provider: Tulare County secondary}
    caller: {name: Kurt Mayes, phone: 559-555-0119, voice: man, line: radio, manner: professional, called: Medic 85}
    opening: Medic 85 again. And which one is Tulare County's secondary channel?
