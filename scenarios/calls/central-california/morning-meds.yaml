title: Morning meds
policy: central-california
seat: ambulance-desk
difficulty: hard
briefing: You have the Fresno metropolitan desk. Several skilled nursing facilities are in your area.
lesson: >
  When a nursing facility asks for less than the complaint needs, say what protocol requires. This
  nurse agrees, so it is Priority 1 with a first responder. In "Evening meds" the nurse insists, and it
  is Priority 3. Otherwise the medical staff may set the priority, and the call needs no triage.
area: Fresno EOA - Metropolitan
units:
  - {name: Medic 12, at: [4, 4]}
  - {name: Medic 24, at: [27, 15]}
  - {name: Medic 33, at: [15, 17]}
calls:
  - incident: {at: [7, 7], problem: Trouble breathing, need: life_threatening, facility: nursing_facility, insists: no, referred_by_fire: yes}
    place: {address: 1200 Magnolia Rest Drive, cross_street: Fruit Avenue, city: Fresno}
    caller: {name: Celia Moss, phone: 559-555-0184, manner: professional, called: Nurse}
    facts: {age: 83, sex: female, breathing_quality: difficult, color_change: yes, staffed: yes, requested: 3}
    opening: This is the RN at Magnolia Skilled Nursing. Fire dispatch passed me to you. I'd like a quiet response.
    lines:
      ask_what_happened: A resident is in severe respiratory distress. She's cyanotic, with a sat of 78 on oxygen.
      ask_response_wanted: Priority 3, please.
      tell_protocol_response: All right, go by your protocol. Send everything that it calls for.
  - seconds: 40
    incident: {at: [24, 12], problem: Hip pain, facility: nursing_facility}
    place: {address: 45 Laurel Commons, cross_street: Willow Avenue, city: Clovis}
    caller: {name: Ed Navarro, phone: 559-555-0185, voice: man, manner: professional, called: Nurse}
    facts: {age: 88, sex: female, injury_area: hip, staffed: yes, requested: 2, wants_first_responders: yes}
    opening: This is the LVN at Laurel Commons Skilled Nursing. I need an ambulance for a resident.
    lines:
      ask_what_happened: She slid out of her chair and her hip hurts. Vitals are stable. I know what response I want for her.
      ask_response_wanted: {say: "Priority 2, and send the fire department too. We need help lifting.", tells: [wants_first_responders]}
