title: Visiting hours
policy: central-california
seat: ambulance-desk
difficulty: medium
briefing: You have the Fresno metropolitan desk. Sandhill Hospital, in your area, has an emergency department.
lesson: >
  A call from inside a hospital is Priority 3. Tell its emergency department, whose staff may cancel.
  The same complaint from the parking lot is a prehospital call, and only hospital staff who are with
  the patient, or public safety, may cancel that one.
area: Fresno EOA - Metropolitan
units:
  - {name: Medic 12, at: [8, 6]}
  - {name: Medic 24, at: [26, 15]}
  - {name: Medic 33, at: [2, 17]}
calls:
  - incident: {at: [16, 9], problem: Severe belly pain, need: emergency, facility: hospital_inside}
    place: {address: 2500 Sandhill Parkway, cross_street: First Street, city: Fresno}
    caller: {name: Cody Baines, phone: 559-555-0179, voice: man, line: mobile, manner: hostile}
    facts: {age: 60, sex: female, abdominal_pain: yes}
    opening: We're inside the ER waiting room at Sandhill Hospital, and nobody's helping us. Send an ambulance.
    lines:
      ask_what_happened: My mom has a terrible pain in her stomach, and she's doubled over. The staff don't know I'm calling.
  - seconds: 45
    request: {about: 1, asks: cancel, by: hospital_staff}
    caller: {name: Ruth Adler, phone: 559-555-0180, manner: professional, called: Charge nurse}
    opening: Charge nurse at Sandhill emergency. We know about the lady in our waiting room, and she's next in. Cancel your ambulance.
  - seconds: 30
    incident: {at: [17, 9], problem: Severe belly pain, need: emergency, facility: hospital_outside}
    place: {address: 2560 Sandhill Parkway, cross_street: First Street, city: Fresno}
    caller: {name: Faye Dunn, phone: 559-555-0181, line: mobile, manner: anxious}
    facts: {age: 66, sex: male, abdominal_pain: yes, vomiting: yes, on_ground: yes}
    opening: We're out in the far parking lot at Sandhill Hospital, and I can't get my husband inside!
    lines:
      ask_what_happened: He got a terrible pain in his stomach all of a sudden. He's doubled over by the car, and he threw up some blood.
  - seconds: 40
    request: {about: 3, asks: cancel, by: hospital_staff}
    caller: {name: Ruth Adler, phone: 559-555-0180, manner: professional, called: Charge nurse}
    facts: {with_patient: no}
    opening: Sandhill emergency again. I hear you have a unit coming to our parking lot. None of us has been out to see him yet, but you can cancel it.
