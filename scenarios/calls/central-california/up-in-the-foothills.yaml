title: Up in the foothills
policy: central-california
seat: ambulance-desk
difficulty: hard
briefing: >
  You have Sierra Ambulance's area in Madera County. Its primary unit is away on a long transport,
  and its backup crew is on call at home.
lesson: >
  When Sierra Ambulance's primary unit is out, alert its backup and send the next closest ALS unit
  too. Once the backup reports en route, keep whichever is closer.
  Here the backup is closer, so the other unit turns back. In "Back in the foothills" the backup
  starts from farther away, and is the one to cancel.
area: Sierra Ambulance
units:
  - {name: Medic 41, at: [3, 2], status: busy, provider: Sierra Ambulance}
  - {name: Medic 43, at: [17, 12], backup: yes, provider: Sierra Ambulance}
  - {name: Medic 36, at: [13, 4], mutual_aid: yes, provider: Pistoresi Ambulance}
calls:
  - incident: {at: [21, 11], problem: Choking, need: life_threatening, rural: yes}
    place: {address: 48210 Sugar Pine Spur, cross_street: Flume Road, city: Oakhurst}
    caller: {name: June Harlan, phone: 559-555-0151, manner: anxious}
    facts: {age: 69, sex: male, airway: partly_blocked, color_change: yes}
    opening: Hurry, please, it's my husband!
    lines:
      ask_what_happened: He's got a piece of steak stuck in his throat, and his lips are going blue!
      ask_breathing: Barely, it's just a little whistle!
