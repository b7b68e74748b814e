title: Home visits
policy: central-california
seat: ambulance-desk
difficulty: medium
briefing: You have the Fresno metropolitan desk. Two Priority 2 calls are running when you sit down.
lesson: >
  A doctor, nurse or PA on scene may downgrade the response for a patient with a long-term or terminal
  illness. The hospice patient has one. The second patient does not, and that nurse has no new
  information, so the response stays as it is.
area: Fresno EOA - Metropolitan
units:
  - {name: Medic 12, at: [2, 15], status: enroute, call: 1}
  - {name: Medic 24, at: [28, 16], status: enroute, call: 2}
  - {name: Medic 33, at: [15, 18]}
calls:
  - incident: {at: [6, 3], problem: Newly confused, priority: 2}
    place: {address: 314 Quince Lane, city: Fresno}
  - incident: {at: [24, 3], problem: Newly confused, priority: 2}
    place: {address: 1877 Persimmon Way, city: Clovis}
  - request: {about: 1, asks: downgrade, by: clinician_on_scene, priority: 3}
    caller: {name: Grace Abara, phone: 559-555-0163, manner: professional, called: Nurse}
    facts: {age: 84, sex: male, alert: no, staffed: yes, long_term_illness: yes}
    opening: I'm the visiting RN, with the patient at 314 Quince Lane. He's just as the family told you. Please bring the ambulance down to Priority 3.
    lines:
      ask_long_term_illness: He has terminal liver cancer, and he's been on hospice since spring.
      ask_history: {say: "He has terminal liver cancer, and he's on hospice.", tells: [long_term_illness]}
  - request: {about: 2, asks: downgrade, by: clinician_on_scene, priority: 3}
    caller: {name: Tom Reiss, phone: 559-555-0164, voice: man, manner: professional, called: Nurse}
    facts: {age: 61, sex: female, alert: no, staffed: yes, long_term_illness: no}
    opening: I'm an RN, next door to 1877 Persimmon Way, and I've just stepped in. I haven't assessed her and I've nothing to add, but the family hates a fuss. Make it Priority 3.
    lines:
      ask_long_term_illness: She's never been sick before. This started today.
      ask_history: {say: "She has no illnesses at all. This started today.", tells: [long_term_illness]}
