title: The early crew
policy: central-california
seat: ambulance-desk
difficulty: hard
briefing: You have the Fresno metropolitan desk at the start of the working day.
lesson: >
  Six victims or more are a multi-casualty incident, and Policy 610 then decides how many units go.
  Confirm a request for more ambulances with the medical group supervisor and the incident commander,
  unless that supervisor made it. MED-13 is the car-to-car channel on scene.
area: Fresno EOA - Metropolitan
units:
  - {name: Medic 11, at: [17, 9]}
  - {name: Medic 13, at: [14, 5]}
  - {name: Medic 15, at: [22, 13]}
  - {name: Medic 17, at: [8, 12]}
  - {name: Medic 19, at: [26, 3]}
  - {name: Medic 21, at: [3, 4]}
  - {name: Medic 23, at: [30, 17]}
calls:
  - incident: {at: [16, 9], problem: Van rollover, need: life_threatening}
    place: {address: 7400 South Drying Yard Road, cross_street: Central Avenue, city: Fresno}
    caller: {name: Saul Medina, phone: 559-555-0157, voice: man, line: mobile, manner: anxious, background: traffic}
    facts: {patient_count: 8, vehicles: 1, conscious: no, breathing_quality: difficult}
    opening: A van full of workers just rolled over!
    lines:
      ask_what_happened: It flipped twice, and people got thrown out on the road.
      ask_patient_count: I count eight, all of them hurt.
      ask_conscious: Two of them won't wake up.
      ask_breathing: They're breathing, but one sounds really bad.
  - seconds: 90
    request: {about: 1, asks: more_ambulances, count: 2}
    caller: {name: Dana Kirby, phone: 559-555-0158, line: radio, manner: professional, called: Deputy}
    opening: This is the deputy on traffic control at the van rollover. Command and medical group are set up down the road. It looks to me like you need two more ambulances here.
  - seconds: 45
    request: {about: 1, asks: more_ambulances, count: 1, by: medical_group_supervisor}
    caller: {name: Kim Sato, phone: 559-555-0159, line: radio, manner: professional, called: Medical group}
    opening: Dispatch, medical group supervisor at the rollover. Send me one more ambulance, on top of what's coming.
  - seconds: 20
    request: {about: 1, asks: channel, provider: Car-to-car on-scene tactical}
    caller: {name: Kim Sato, phone: 559-555-0159, line: radio, manner: professional, called: Medical group}
    opening: Medical group again. My crews need to talk car to car here on scene. Which channel is that?
