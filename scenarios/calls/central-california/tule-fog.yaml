title: Tule fog
policy: central-california
seat: ambulance-desk
difficulty: medium
briefing: You have the Fresno metropolitan desk on a foggy morning.
lesson: >
  For five victims or fewer, send one ambulance for every two. When nobody can count the patients at
  a crash, take one for each vehicle. With three ambulances on one incident, consider a separate channel.
area: Fresno EOA - Metropolitan
units:
  - {name: Medic 11, at: [3, 6]}
  - {name: Medic 13, at: [9, 2]}
  - {name: Medic 15, at: [14, 9]}
  - {name: Medic 21, at: [22, 15]}
  - {name: Medic 23, at: [28, 9]}
  - {name: Medic 26, at: [19, 13]}
calls:
  - incident: {at: [5, 4], problem: Traffic collision, need: emergency}
    place: {address: 2200 West Canal Road, cross_street: Grantland Avenue, city: Fresno}
    caller: {name: Ben Yang, phone: 559-555-0155, voice: man, line: mobile, manner: calm, background: traffic}
    facts: {patient_count: 3, vehicles: 2}
    opening: There's been a wreck, and some people are hurt.
    lines:
      ask_what_happened: Two cars hit hard, at full speed. Everybody's out, but I see broken bones and one bad cut on the head.
      ask_patient_count: Three people are hurt.
      ask_conscious: They're all awake and talking.
      ask_breathing: They're all breathing fine.
  - seconds: 40
    incident: {at: [25, 13], problem: Traffic collision, need: emergency}
    place: {address: 5100 East Orchard Expressway, cross_street: Temperance Avenue, city: Fresno}
    caller: {name: Alma Reyes, phone: 559-555-0156, line: mobile, manner: anxious, background: traffic}
    facts: {patient_count: unknown, vehicles: 5}
    opening: There's a pileup in the fog, right in front of me!
    lines:
      ask_what_happened: Cars just kept slamming into each other, fast. People are climbing out, and some are hurt.
      ask_patient_count: I can't tell how many are hurt. I can only make out the cars.
      ask_vehicle_count: Five cars. I can see both ends of it.
      ask_conscious: Everyone I can see is awake.
      ask_breathing: They're breathing, they're calling to each other.
