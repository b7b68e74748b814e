title: Count time
policy: central-california
seat: ambulance-desk
difficulty: hard
briefing: You have the Fresno metropolitan desk. There are three detention facilities in your area.
lesson: >
  Ask a jail whether it wants an emergency response. If it asks for less than the complaint needs, say
  what protocol requires. If it still insists, send Priority 3 and leave the first responders out. A
  presumed arrest gets everything.
area: Fresno EOA - Metropolitan
units:
  - {name: Medic 11, at: [2, 2]}
  - {name: Medic 13, at: [28, 2]}
  - {name: Medic 15, at: [15, 17]}
  - {name: Medic 17, at: [29, 17]}
calls:
  - incident: {at: [5, 5], problem: Head injury, need: emergency, facility: jail, insists: yes}
    place: {address: 1000 Justice Way, cross_street: M Street, city: Fresno}
    caller: {name: Bruce Keel, phone: 559-555-0190, voice: man, manner: professional, called: Sergeant}
    facts: {age: 36, sex: male, injury_area: head, hit_head: yes, alert: no, requested: 3}
    opening: Main Jail, control sergeant. We need an ambulance at the sally port.
    lines:
      ask_what_happened: An inmate fell off the top bunk onto his head. He's awake and breathing fine, but he doesn't know where he is.
      ask_response_wanted: Non-emergency. No lights or siren.
      tell_protocol_response: Understood, but we still want it non-emergency.
  - seconds: 30
    incident: {at: [25, 5], problem: Head injury, need: emergency, facility: jail}
    place: {address: 4800 Honor Farm Road, cross_street: Shepherd Avenue, city: Fresno}
    caller: {name: Tanya Rudd, phone: 559-555-0191, manner: professional, called: Deputy}
    facts: {age: 41, sex: male, injury_area: head, hit_head: yes, alert: no, requested: 3}
    opening: This is the jail's north annex. We need an ambulance for an inmate.
    lines:
      ask_what_happened: He slipped in the shower and hit his head. He's awake and breathing normally, but he's not making sense.
      ask_response_wanted: I was thinking non-emergency.
      tell_protocol_response: Then go with your protocol. Lights and siren is fine.
  - seconds: 30
    incident: {at: [13, 14], problem: Not breathing, need: life_threatening, facility: jail}
    place: {address: 2150 Stockade Road, cross_street: Elm Avenue, city: Fresno}
    caller: {name: Vic Salcedo, phone: 559-555-0192, voice: man, manner: professional, called: Lieutenant}
    facts: {age: 58, sex: male, conscious: no, breathing: no, requested: 3}
    opening: South jail, watch commander. Ambulance only, please. I don't want an engine at my gate.
    lines:
      ask_what_happened: {say: "An inmate collapsed in the yard. He's unconscious and not breathing, and we're doing CPR.", tells: [conscious, breathing]}
      ask_response_wanted: Keep it low-key if you can.
