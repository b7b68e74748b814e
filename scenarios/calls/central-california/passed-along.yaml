title: Passed along
policy: central-california
seat: ambulance-desk
difficulty: easy
briefing: You have the Fresno metropolitan desk. The police dispatcher has a direct line to you.
lesson: >
  Another dispatcher can give you the minimum information, so the caller need not repeat it. The
  first responders' dispatch is told of every Priority 2 call, though in town with an ambulance close
  by they need not go. You may downgrade for an officer on scene, but you must get and record the name.
area: Fresno EOA - Metropolitan
units:
  - {name: Medic 16, at: [10, 4]}
  - {name: Medic 27, at: [28, 16]}
calls:
  - incident: {at: [16, 9], problem: Head injury, need: emergency}
    place: {address: 3300 Tokay Avenue, cross_street: Ninth Street, city: Fresno}
    caller: {name: Pat Lindqvist, phone: 559-555-0144, manner: professional, called: Police dispatcher}
    facts: {age: 45, sex: male, injury_area: head, hit_head: yes, alert: no}
    opening:
      say: Fresno Police with a medical for you, at 3300 Tokay Avenue in Fresno. I have the caller on my other line.
      tells: [address]
    lines:
      ask_what_happened:
        say: A man came off his bicycle and hit his head. He's awake and breathing normally, but he's confused and keeps repeating himself.
        tells: [conscious, breathing]
      ask_callback: The caller is at 559-555-0144.
  - seconds: 50
    request: {about: 1, asks: downgrade, by: public_safety_on_scene, priority: 3}
    caller: {name: Luis Carmona, phone: 559-555-0145, voice: man, line: radio, manner: professional, called: Officer}
    facts: {alert: yes}
    opening: Fresno Police, on scene with your cyclist on Tokay. He had a helmet on, and he's making perfect sense now. Have the ambulance come in without lights and siren.
    lines:
      ask_caller_name: Officer Luis Carmona.
