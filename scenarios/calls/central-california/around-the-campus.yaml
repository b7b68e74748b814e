title: Around the campus
policy: central-california
seat: ambulance-desk
difficulty: medium
briefing: >
  You have the Fresno metropolitan desk. Sandhill Hospital has an emergency department. Vineland
  Rehabilitation Hospital has none.
lesson: >
  A call at a hospital with no emergency department is handled as prehospital, and the hospital is
  told. On a hospital's grounds, staff who are with the patient may cancel the ambulance. The person
  who called may not.
area: Fresno EOA - Metropolitan
units:
  - {name: Medic 12, at: [4, 4]}
  - {name: Medic 24, at: [29, 16]}
  - {name: Medic 33, at: [1, 17]}
calls:
  - incident: {at: [7, 6], problem: Trouble breathing, need: life_threatening, facility: hospital_no_ed}
    place: {address: 910 Vineland Road, cross_street: Shields Avenue, city: Fresno}
    caller: {name: Mina Rao, phone: 559-555-0182, line: mobile, manner: panicked}
    facts: {age: 72, sex: female, breathing_quality: difficult, speaking: snatches, color_change: yes}
    opening: I'm in the lobby at Vineland Rehabilitation Hospital, and I can't find any staff!
    lines:
      ask_what_happened: We came to visit, and now my aunt can't get her breath! Her lips are blue!
      ask_breathing: Hardly, she's fighting for air!
  - seconds: 40
    incident: {at: [20, 9], problem: Knee injury, facility: hospital_outside}
    place: {address: 2560 Sandhill Parkway, cross_street: First Street, city: Fresno}
    caller: {name: Joel Nash, phone: 559-555-0183, voice: man, line: mobile, manner: calm}
    facts: {age: 55, sex: female, injury_area: lower_leg, on_ground: yes}
    opening: I'm in the parking lot outside Sandhill Hospital, and a lady here needs some help.
    lines:
      ask_what_happened: She twisted her knee stepping off the curb. She's okay otherwise, but she can't get up.
  - seconds: 30
    request: {about: 2, asks: cancel, by: original_caller}
    caller: {name: Joel Nash, phone: 559-555-0183, voice: man, line: mobile, manner: calm}
    opening: It's Joel, I called from the hospital parking lot. Nobody's come out yet, but I figure somebody will, so go ahead and cancel.
  - seconds: 30
    request: {about: 2, asks: cancel, by: hospital_staff_with_patient}
    caller: {name: Ruth Adler, phone: 559-555-0180, line: mobile, manner: professional, called: Nurse}
    opening: I'm a nurse from Sandhill emergency, out in the lot with the lady who hurt her knee. We're wheeling her in now. You can cancel.
