title: No big hurry
policy: central-california
seat: ambulance-desk
difficulty: hard
briefing: You have the Fresno metropolitan desk, and its non-emergency line.
lesson: >
  A patient going from home to an emergency department is at least Priority 3, however relaxed the
  caller is. A transport with no agreed pickup time is Priority 3, or 4 between facilities. An urgent
  transfer is Priority 4 too, and none of these may be held, even for a break.
area: Fresno EOA - Metropolitan
units:
  - {name: Medic 12, at: [4, 5]}
  - {name: Medic 14, at: [13, 14]}
  - {name: Medic 24, at: [21, 4]}
  - {name: Medic 26, at: [28, 14], status: on_break}
  - {name: Medic 28, at: [12, 1]}
calls:
  - incident: {at: [2, 9], problem: Infected foot, need: schedulable, to_emergency_department: yes, to_medical_facility: yes}
    place: {address: 612 Nectarine Street, cross_street: Blythe Avenue, city: Fresno}
    caller: {name: Vera Holt, phone: 559-555-0175, manner: calm}
    facts: {age: 74, sex: male, pickup: undecided}
    opening: I'd like to set up a ride for my husband. There's no big hurry.
    lines:
      ask_what_happened: He has a sore on his foot that's infected, and his doctor wants it looked at today. He can't walk on it.
      ask_destination: The emergency room at Sandhill Hospital.
  - seconds: 30
    incident: {at: [16, 12], problem: Transfer to a nursing home, need: schedulable, facility: hospital_transfer, interfacility: yes, to_medical_facility: yes}
    place: {address: 2500 Sandhill Parkway, cross_street: First Street, city: Fresno}
    caller: {name: Glen Porter, phone: 559-555-0176, voice: man, manner: hostile, called: Ward clerk}
    facts: {age: 86, sex: female, pickup: refused, pcs: yes}
    opening: {say: "Sandhill Hospital, 2500 Sandhill Parkway. I need a transport, ASAP.", tells: [address]}
    lines:
      ask_what_happened: {say: A routine discharge to a nursing home in town., tells: [destination]}
      ask_destination: A nursing home here in town.
      ask_response_wanted: The doctor didn't say. Just ASAP.
      tell_offer_pickup: I said no times. I won't agree to that or any other.
  - seconds: 30
    incident: {at: [26, 11], problem: Urgent transfer, facility: hospital_transfer, interfacility: yes, to_medical_facility: yes}
    place: {address: 300 Buttonwillow Drive, cross_street: Herndon Avenue, city: Clovis}
    caller: {name: Iris Chao, phone: 559-555-0177, manner: professional, called: Nurse}
    facts: {age: 63, sex: male, staffed: yes, requested: 4}
    opening: Buttonwillow Hospital emergency department, with a transfer.
    lines:
      ask_what_happened: {say: "A rule-out MI, stable and pain-free, going to the cardiac unit at Sandhill Hospital.", tells: [destination]}
      ask_destination: The cardiac unit at Sandhill Hospital.
      ask_response_wanted: The doctor wants a unit now, but no lights or siren.
  - seconds: 30
    incident: {at: [20, 1], problem: Trip to a wound clinic, need: schedulable, to_medical_facility: yes}
    place: {address: 57 Bluff View Court, cross_street: Friant Road, city: Fresno}
    caller: {name: Stan Greer, phone: 559-555-0178, voice: man, manner: hostile}
    facts: {age: 79, sex: male, pickup: refused, pcs: yes}
    opening: {say: "I want an ambulance at my house, 57 Bluff View Court in Fresno.", tells: [address]}
    lines:
      ask_what_happened: {say: "Dad's bedridden, and he's due for a routine visit at the wound clinic.", tells: [destination]}
      ask_destination: The wound clinic, for his regular visit.
      tell_offer_pickup: Forget it. I'm not agreeing to any time.
