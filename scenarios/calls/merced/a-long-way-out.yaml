title: A long way out
policy: merced
seat: surge-desk
you: Engine 58
difficulty: hard
briefing: You are the captain of Engine 58 in a surge, on scene at a ranch. Your firefighter brings you each question, and the decisions are yours.
lesson: >
  A patient with injuries to several body systems is Level 2, and travels Code 3. Tell dispatch that
  the ambulance must continue Priority 1, however much it is wanted elsewhere. You may not leave a
  Level 2 patient, even for a fire that nobody else is near.
surge: yes
units:
  - {name: Engine 58, kind: engine, at: [26, 14], status: on_scene, call: 1, zone: East}
  - {name: Engine 52, kind: engine, at: [3, 3], zone: West}
  - {name: Medic 18, at: [13, 9], status: enroute, call: 1}
calls:
  - incident: {at: [26, 14], problem: ATV rollover, priority: 1, zone: East, patient: multi_system_trauma}
    place: {address: 8800 Foothill Ranch Road, city: Le Grand}
  - incident: {at: [23, 16], problem: Structure fire, priority: 1, zone: East, time_dependent: yes}
    place: {address: 410 Tomato Stand Road, city: Le Grand}
  - request: {about: 1, asks: report, unit: Engine 58}
    caller: &orr {name: Firefighter Orr, phone: 209-555-0158, line: radio, voice: woman, manner: professional, called: Engine 58}
    opening: Cap, dispatch is short of ambulances and may pull Medic 18. They want our patient's level, how he goes in, and whether we need it to keep coming.
    facts: {needs_treatment: yes}
    lines:
      ask_vitals: &vitals Head, chest and pelvis injuries. He's awake, with a clear airway and no outside bleeding. Pulse 124, pressure 102 over 64, sats 93.
  - request: {about: 1, asks: leave, unit: Engine 58, to: 2}
    caller: *orr
    opening:
      say: Cap, his vitals haven't changed. That fire on Tomato Stand is four minutes from us, and the next engine's over twenty. His brother says he'll stay with him. Do we go?
      tells: [vitals]
    facts: {needs_treatment: yes}
    lines:
      ask_vitals: *vitals
      ask_needs_treatment: He's on oxygen, and I'm holding his neck still. He needs somebody on him.
