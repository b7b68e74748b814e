title: The captain's seat
policy: merced
seat: surge-desk
you: Engine 51
difficulty: medium
briefing: You are the captain of Engine 51 in a surge, on scene at a house. Your firefighter is with you and the patient, who can hear what you say. The decisions are yours.
lesson: >
  You may leave a Level 4 patient who needs only transport, but only for a call that cannot wait.
  The rash can wait, and the fire cannot. Before you go, tell the patient that an ambulance is coming and to call
  911 if she gets worse, and tell dispatch that you are leaving and where she is. Afterwards, complete
  the health record as treated and released, with no refusal form.
surge: yes
units:
  - {name: Engine 51, kind: engine, at: [9, 7], status: on_scene, call: 1, zone: North}
  - {name: Engine 54, kind: engine, at: [28, 16], zone: South}
  - {name: Medic 7, at: [26, 3], status: enroute, call: 1}
calls:
  - incident: {at: [9, 7], problem: Wrist injury, priority: 3, zone: North, patient: minor_limb_injury}
    place: {address: 365 Walnut Bend, city: Merced}
  - incident: {at: [11, 5], problem: Itchy rash for three days, priority: 3, zone: North}
    place: {address: 14 Lateral Road, city: Merced}
  - incident: {at: [6, 4], problem: Structure fire, priority: 1, zone: North, time_dependent: yes}
    place: {address: 720 Hay Barn Lane, city: Merced}
  - request: {about: 1, asks: report, unit: Engine 51}
    caller: &nash {name: Firefighter Nash, phone: 209-555-0151, line: radio, voice: man, manner: professional, called: Engine 51}
    opening: Cap, I've finished looking her over. What level do we call her, and how does she go in?
    lines:
      ask_vitals: &vitals She's 45, with a mild wrist sprain that aches a little. Pulse 78, pressure 126 over 80.
  - request: {about: 1, asks: leave, unit: Engine 51, to: 3}
    caller: *nash
    opening:
      say: Cap, her vitals haven't changed. That fire on Hay Barn has nobody on it, and the rash on Lateral is still pending. Do we leave her and take the fire?
      tells: [vitals]
    facts: {needs_treatment: no}
    lines:
      ask_vitals: *vitals
      ask_needs_treatment: The splint's on. She only needs the ride.
      tell_help_coming: She heard you. She'll wait here for it.
      tell_call_back: She says she will. Her phone's in her good hand.
