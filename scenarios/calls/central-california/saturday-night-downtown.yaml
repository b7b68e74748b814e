title: Saturday night downtown
policy: central-california
seat: ambulance-desk
difficulty: medium
briefing: You have the Fresno metropolitan desk, with both paramedic and BLS units on the board.
lesson: >
  Priority 1 gets the closest ambulance of any level, and when that is a BLS unit, the closest ALS
  unit goes with it. Units may be told to hold back from a violent scene. A bystander with no news of
  the patient gives you no grounds to downgrade.
area: Fresno EOA - Metropolitan
units:
  - {name: Basic 42, kind: bls, at: [12, 11]}
  - {name: Medic 18, at: [21, 6]}
  - {name: Medic 25, at: [2, 2]}
calls:
  - incident: {at: [15, 9], problem: Stabbing, need: life_threatening}
    place: {address: 860 Depot Alley, cross_street: Kern Street, city: Fresno}
    caller: {name: Gina Marsh, phone: 559-555-0153, line: mobile, manner: panicked, background: crowd}
    facts: {age: 28, sex: male, injury_area: chest, bleeding: serious, breathing_quality: difficult, scene_safe: no, weapons: yes, on_ground: yes}
    opening: Somebody's been stabbed outside the bar!
    lines:
      ask_what_happened:
        say: He got stabbed in the chest, there's blood everywhere! The guy's still here with the knife!
        tells: [scene_safe, weapons]
      ask_breathing: He's fighting for every breath!
  - seconds: 30
    request: {about: 1, asks: downgrade, by: unreliable_source, priority: 3}
    caller: {name: Rick Dolan, phone: 559-555-0154, voice: man, manner: hostile}
    facts: {with_patient: no}
    opening: I own the bar on Depot Alley. I'm at home and I haven't seen the guy, but it's always nothing. Tell them no sirens, it's bad for business.
