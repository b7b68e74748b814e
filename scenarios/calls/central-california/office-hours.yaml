title: Office hours
policy: central-california
seat: ambulance-desk
difficulty: hard
briefing: You have the Fresno metropolitan desk on a weekday afternoon.
lesson: >
  At a doctor's office, clinic or urgent care, find out whether medical staff are with the patient.
  If they are, send the priority that they ask for, and first responders only if they want them. If
  they are not, it is a prehospital call. A presumed arrest gets everything.
area: Fresno EOA - Metropolitan
units:
  - {name: Medic 11, at: [2, 2]}
  - {name: Medic 13, at: [28, 2]}
  - {name: Medic 15, at: [2, 16]}
  - {name: Medic 17, at: [28, 16]}
  - {name: Medic 19, at: [15, 9]}
calls:
  - incident: {at: [5, 4], problem: Chest pain, need: emergency, facility: clinic}
    place: {address: 150 Sycamore Plaza, cross_street: Bullard Avenue, city: Fresno}
    caller: {name: Amy Tran, phone: 559-555-0186, manner: professional, called: Receptionist}
    facts: {age: 57, sex: male, chest_pain: yes, staffed: yes, requested: 3}
    opening: Sycamore Family Practice. We need an ambulance for a patient.
    lines:
      ask_what_happened: He came in with chest pain, and he needs to go to the emergency room.
      ask_staffed: Dr. Weller is in the room, treating him.
      ask_response_wanted: The doctor says now, but no lights or siren.
  - seconds: 30
    incident: {at: [25, 4], problem: Allergic reaction, need: life_threatening, facility: clinic}
    place: {address: 3020 Foothill Crossing, cross_street: Fowler Avenue, city: Clovis}
    caller: {name: Omar Haddad, phone: 559-555-0187, voice: man, manner: professional, called: Clinic}
    facts: {age: 24, sex: female, breathing_quality: difficult, rash: yes, staffed: yes, requested: 1, wants_first_responders: yes}
    opening: Foothill Urgent Care, we need an ambulance.
    lines:
      ask_what_happened: Anaphylaxis after an antibiotic. Her airway is swelling.
      ask_staffed: Our PA and a nurse are working on her.
      ask_response_wanted: The PA wants Priority 1.
  - seconds: 30
    incident: {at: [5, 13], problem: Trouble breathing, need: life_threatening, facility: clinic}
    place: {address: 77 Kearney Commons, cross_street: Hughes Avenue, city: Fresno}
    caller: {name: Lupe Serna, phone: 559-555-0188, manner: anxious, called: Receptionist}
    facts: {age: 68, sex: male, breathing_quality: difficult, speaking: snatches, color_change: yes, staffed: no, requested: 3}
    opening: This is the front desk at Kearney Clinic. Could you send an ambulance, with no sirens?
    lines:
      ask_what_happened: A man just walked in, and he can hardly breathe. He's turning gray.
      ask_staffed: The doctor and the nurse have both left. It's only me.
      ask_response_wanted: The manager doesn't like sirens out front.
      ask_breathing: Just barely. He can only get a word out.
  - seconds: 30
    incident: {at: [25, 14], problem: Not breathing, need: life_threatening, facility: clinic}
    place: {address: 604 Sunnyside Square, cross_street: Butler Avenue, city: Fresno}
    caller: {name: Kay Olsen, phone: 559-555-0189, manner: professional, called: Nurse}
    facts: {age: 70, sex: female, conscious: no, breathing: no, staffed: yes}
    opening: Sunnyside Medical Group, this is the nurse. We only need the ambulance, but fast.
    lines:
      ask_what_happened: {say: "A patient has arrested. She's unresponsive and not breathing, and the doctor's doing CPR.", tells: [conscious, breathing, staffed]}
