title: Evening meds
policy: central-california
seat: ambulance-desk
difficulty: hard
briefing: You have the Fresno metropolitan desk. Several skilled nursing facilities are in your area.
lesson: >
  When a nursing facility asks for less than the complaint needs, say what protocol requires. This
  nurse insists, so it is Priority 3 with no first responder, and the fire agency that referred the
  call is told the priority. In "Morning meds" the nurse agrees, and it is Priority 1. A presumed
  arrest gets everything, whatever is asked for.
area: Fresno EOA - Metropolitan
units:
  - {name: Medic 12, at: [4, 4]}
  - {name: Medic 24, at: [27, 15]}
  - {name: Medic 33, at: [15, 17]}
calls:
  - incident: {at: [7, 7], problem: Trouble breathing, need: life_threatening, facility: nursing_facility, insists: yes, referred_by_fire: yes}
    place: {address: 1200 Magnolia Rest Drive, cross_street: Fruit Avenue, city: Fresno}
    caller: {name: Celia Moss, phone: 559-555-0184, manner: professional, called: Nurse}
    facts: {age: 83, sex: female, breathing_quality: difficult, color_change: yes, staffed: yes, requested: 3}
    opening: This is the RN at Magnolia Skilled Nursing. Fire dispatch passed me to you. I'd like a quiet response.
    lines:
      ask_what_happened: A resident is in severe respiratory distress. She's cyanotic, with a sat of 78 on oxygen.
      ask_response_wanted: Priority 3, please.
      tell_protocol_response: I understand, and I still want Priority 3. No lights, no siren.
  - seconds: 40
    incident: {at: [24, 12], problem: Not breathing, need: life_threatening, facility: nursing_facility}
    place: {address: 45 Laurel Commons, cross_street: Willow Avenue, city: Clovis}
    caller: {name: Ed Navarro, phone: 559-555-0185, voice: man, manner: professional, called: Nurse}
    facts: {age: 79, sex: male, conscious: no, breathing: no, staffed: yes, requested: 3}
    opening: This is the LVN at Laurel Commons Skilled Nursing. Just the ambulance, please, and quietly. The residents are asleep.
    lines:
      ask_what_happened: {say: "A resident is unresponsive, with no pulse and no breathing. He is a full code, and we have started CPR.", tells: [conscious, breathing]}
      ask_response_wanted: No sirens, if you can help it.
