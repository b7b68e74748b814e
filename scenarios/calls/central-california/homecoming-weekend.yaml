title: Homecoming weekend
policy: central-california
seat: ambulance-desk
difficulty: medium
briefing: >
  You have the Fresno metropolitan desk, with two units out at events. The supervisor finds crews for
  events that are booked ahead.
lesson: >
  An event stand-by is Priority 70 if the ambulance must stay, and 7 if it can be called away. A
  committed unit stays at its event, however close it is, and one that is not committed takes calls.
  Give a unit that you send to an incident stand-by the way in and where to report.
area: Fresno EOA - Metropolitan
units:
  - {name: Medic 12, at: [9, 8], status: committed}
  - {name: Medic 14, at: [5, 11], status: standby}
  - {name: Medic 24, at: [22, 12]}
  - {name: Medic 26, at: [29, 1]}
calls:
  - incident: {at: [14, 3], problem: Rodeo stand-by, need: event_standby}
    place: {address: 700 Stockyard Drive, cross_street: Clovis Avenue, city: Clovis}
    caller: {name: Wade Tolliver, phone: 559-555-0193, voice: man, manner: calm}
    facts: {committed: yes}
    opening: I'd like to book an ambulance for tomorrow.
    lines:
      ask_what_happened: Nobody's hurt. We're putting on a rodeo, and we want one standing by.
      ask_committed: It has to stay the whole time. We can't open a chute without it.
  - incident: {at: [18, 15], problem: Football stand-by, need: event_standby}
    place: {address: 1 Falcon Field Way, cross_street: Cedar Avenue, city: Fresno}
    caller: {name: Pam Ito, phone: 559-555-0194, manner: calm}
    facts: {committed: no}
    opening: This is the athletic office at the high school, about tomorrow night.
    lines:
      ask_what_happened: We'd like an ambulance standing by at the football game.
  - incident: {at: [10, 9], problem: Shoulder injury}
    place: {address: 233 Alumni Row, cross_street: Barstow Avenue, city: Fresno}
    caller: {name: Eli Roth, phone: 559-555-0195, voice: man, manner: calm}
    facts: {age: 21, sex: male, injury_area: arm}
    opening: Hey, can we get an ambulance at our house?
    lines:
      ask_what_happened: My buddy wrenched his shoulder throwing a football. He's okay, it just hurts too much to get in a car.
  - seconds: 30
    incident: {at: [25, 9], problem: Stand-by at a fire, need: incident_standby, details: "Come in by the north gate, and report to Battalion 3"}
    place: {address: 5800 Cold Storage Road, cross_street: Peach Avenue, city: Fresno}
    caller: {name: Sam Whitaker, phone: 559-555-0196, manner: professional, called: Fire dispatcher}
    opening: Fire dispatch. We need an ambulance to stand by at an incident, starting now.
    lines:
      ask_what_happened: A working warehouse fire, with no patients so far. Have them come in by the north gate, and report to Battalion 3.
