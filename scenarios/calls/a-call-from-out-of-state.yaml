format: 1
title: A call from out of state
difficulty: medium
lesson: >
  The operator knows only what the vehicle has sent. Ask whether anyone in it has answered, and what
  the sensors show. An airbag with no voice contact has its own Bravo code, and silence does not mean
  that nobody is hurt.
protocol: 34

place:
  address: 27300 Pump House Road
  cross_street: Crane Field Road
  city: Thornton
  agency: THO
caller:
  name: Neil Foster
  phone: 800-555-0141
  voice: man
  manner: professional
  called: Operator
  knows_little: yes

facts:
  age: unknown
  sex: unknown
  crash_notice: yes
  crash: car
  crash_force: ordinary
  airbag: yes
  scene_contact: no
  setting: public
  onset_hours: 0.03

opening:
  say: This is Neil with Roadlink Vehicle Assistance. I'm reporting an automatic crash signal in your area.
  tells: [crash_notice]
lines:
  ask_what_happened:
    say: A sedan sent us a frontal impact signal from a public road, with no rollover. I've opened the voice line to the car, and I get no sound at all.
    tells: [crash_notice, crash, scene_contact, setting]
  ask_with_patient: I'm in a call center in Ohio, not at the scene.
  ask_airbag: The data shows that the driver's airbag deployed.
  ask_anyone_hurt: Unknown. I've had no voice contact.
  ask_conscious: I can't tell. I don't know if the speaker is even working.
  ask_breathing: Unknown. I have no audio from the car.
  ask_moving: I have no way to see or hear that.
  ask_people_involved: This model doesn't report how many seats are occupied.
  ask_vehicle_count: I only have data from our own vehicle, a silver sedan.
  ask_speed: The speed didn't come through.
  ask_when: The signal came in two minutes ago.
  ask_update: The vehicle hasn't moved, and there's still no voice contact.
  tell_help_coming: Thank you. I'll keep trying the car.
  tell_call_back: I'll call you right back if anyone answers.
