title: The booking line
policy: central-california
seat: ambulance-desk
difficulty: medium
briefing: >
  You have the Fresno metropolitan desk, and its non-emergency line. Crews are given their booked
  trips later, by the supervisor.
lesson: >
  A scheduled transport is Priority 5, or 6 if it leaves the service area, and needs a pickup time,
  which you offer if the caller names none. Say that it is a non-emergency response, how long it will
  be, and to call back on any change. Past 15 minutes late, call whoever booked it, and tell a medical
  destination. With no signed PCS, offer other ways to travel.
area: Fresno EOA - Metropolitan
units:
  - {name: Medic 12, at: [8, 6]}
  - {name: Basic 44, kind: bls, at: [20, 10]}
  - {name: Basic 46, kind: bls, at: [2, 16], status: enroute, call: 1}
calls:
  - incident: {at: [28, 2], problem: Booked trip to a dialysis center, priority: 5, to_medical_facility: yes}
    place: {address: 73 Heron Bend, city: Clovis}
  - incident: {at: [12, 12], problem: Trip to a scan, need: schedulable, to_medical_facility: yes}
    place: {address: 420 Walnut Grove Drive, cross_street: Palm Avenue, city: Fresno}
    caller: {name: Lois Kemp, phone: 559-555-0171, manner: calm}
    facts: {age: 77, sex: male, pickup: named, pcs: yes}
    opening: I'd like to arrange an ambulance for my husband, please.
    lines:
      ask_what_happened: Nothing's happened. He's bedridden, and he has a routine scan this afternoon.
      ask_destination: To the imaging department at Sandhill Hospital, here in Fresno. He has an appointment.
  - request: {about: 1, asks: delay, minutes: 25}
    caller: {name: Cal Ames, phone: 559-555-0172, voice: man, line: radio, manner: professional, called: Basic 46}
    opening: Dispatch, Basic 46. There's a freight train stalled across the road. We'll be 25 minutes late for the dialysis pickup on Heron Bend.
  - incident: {at: [16, 7], problem: Transfer to Sacramento, need: schedulable, facility: hospital_transfer, interfacility: yes, out_of_area: yes, to_medical_facility: yes}
    place: {address: 2500 Sandhill Parkway, cross_street: First Street, city: Fresno}
    caller: {name: Mara Singh, phone: 559-555-0173, manner: professional, called: Nurse}
    facts: {age: 59, sex: female, staffed: yes, pickup: undecided, pcs: yes}
    opening: Sandhill Hospital, fourth floor. I need to book a transport.
    lines:
      ask_what_happened: {say: "We have a stable patient going to a rehab hospital up in Sacramento. It's routine.", tells: [destination]}
      ask_destination: A rehab hospital in Sacramento.
      ask_response_wanted: The doctor just wants a scheduled transport.
  - incident: {at: [6, 10], problem: Trip to an eye doctor, need: schedulable, to_medical_facility: yes}
    place: {address: 88 Tangelo Place, cross_street: West Avenue, city: Fresno}
    caller: {name: Doug Perrin, phone: 559-555-0174, voice: man, manner: calm}
    facts: {age: 81, sex: female, pickup: named, pcs: no}
    opening: Can I get an ambulance to give my mother a ride?
    lines:
      ask_what_happened: She's fine. She has her yearly eye exam, and her wheelchair won't fit in my car.
      ask_destination: Her eye doctor's office, across town.
