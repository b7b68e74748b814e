title: Special runs
policy: central-california
seat: ambulance-desk
difficulty: medium
briefing: >
  You have the Fresno metropolitan desk. Today the supervisor finds the crews and sets the times for
  special runs, so take each request and give it its priority.
lesson: >
  Some requests have a priority of their own. A critical care transfer is 8, a neonatal transfer is 9,
  a case management response is 12, and a team traveling with no patient is 13.
area: Fresno EOA - Metropolitan
units:
  - {name: Medic 12, at: [8, 6]}
  - {name: Medic 24, at: [22, 12]}
calls:
  - incident: {at: [16, 9], problem: Critical care transfer, need: critical_care, interfacility: yes}
    place: {address: 2500 Sandhill Parkway, cross_street: First Street, city: Fresno}
    caller: {name: Noor Aziz, phone: 559-555-0101, manner: professional, called: Nurse}
    facts: {age: 54, sex: male, staffed: yes}
    opening: Sandhill Hospital ICU, with a transfer for this evening.
    lines:
      ask_what_happened: An adult on a ventilator and three drips, going to another ICU in town. The doctor has ordered a critical care transfer.
  - incident: {at: [26, 11], problem: Newborn transfer, need: neonatal, interfacility: yes}
    place: {address: 300 Buttonwillow Drive, cross_street: Herndon Avenue, city: Clovis}
    caller: {name: Bea Lund, phone: 559-555-0102, manner: professional, called: Nurse}
    facts: {age: 0, sex: female, staffed: yes}
    opening: Buttonwillow Hospital, labor and delivery. We have a transfer.
    lines:
      ask_what_happened: A premature baby, born this morning. She's stable in an isolette, and going to the NICU at the children's hospital.
  - incident: {at: [12, 2], problem: Team needs a ride, need: team_transport}
    place: {address: 40 Airpark Circle, cross_street: McKinley Avenue, city: Fresno}
    caller: {name: Ivan Petrov, phone: 559-555-0103, voice: man, manner: professional, called: Coordinator}
    opening: This is the transplant coordinator. I need a unit at the airport later today.
    lines:
      ask_what_happened: Our surgical team is flying in, and needs to be driven to the hospital with its gear. There's no patient.
  - incident: {at: [6, 13], problem: Case management visit, need: case_management}
    place: {address: 19 Tule Court, cross_street: Church Avenue, city: Fresno}
    caller: {name: Hope Ellery, phone: 559-555-0104, manner: professional, called: Case manager}
    opening: This is the EMS Agency's case manager, about one of my clients.
    lines:
      ask_what_happened: He's not sick today. I need a case management response, for a crew to go over his care plan with him.
