title: County lines
policy: central-california
seat: ambulance-desk
difficulty: medium
briefing: >
  You are at the Fresno County EMS Communications Center, with units from Fresno, Kings and Madera
  Counties on your board. Watch each call's zone.
lesson: >
  Some zones are covered from across the county line. KR01 gets the Riverdale ambulance, and KR03 the
  Kingsburg one. M18 is the primary area of the Fresno metropolitan ambulances, and M11 of the Mendota one.
units:
  - {name: Medic 73, at: [10, 12], station: Riverdale, provider: American Ambulance - Riverdale}
  - {name: Medic 67, at: [26, 11], station: Kingsburg, provider: Kingsburg Ambulance}
  - {name: Medic 51, at: [18, 17], station: Hanford, provider: American Ambulance Kings County}
  - {name: Medic 36, at: [11, 1], station: Madera, provider: Pistoresi Ambulance}
  - {name: Medic 12, at: [21, 5], station: Fresno}
  - {name: Medic 75, at: [1, 7], station: Mendota, provider: American Ambulance - Mendota}
calls:
  - incident: {at: [14, 15.5], problem: Wrist injury, zone: KR01, rural: yes}
    place: {address: 20400 Slough Bank Road, cross_street: Excelsior Avenue, city: Lemoore}
    caller: {name: Manny Borba, phone: 559-555-0113, voice: man, manner: calm}
    facts: {age: 47, sex: male, injury_area: hand}
    opening: I need an ambulance out at the dairy.
    lines:
      ask_what_happened: My milker tripped and hurt his wrist. He's all right otherwise, but I've got no way to take him in.
  - seconds: 30
    incident: {at: [22, 15], problem: Fever, zone: KR03, rural: yes}
    place: {address: 3150 River Bottom Lane, cross_street: Sixth Avenue, city: Hanford}
    caller: {name: Elsa Nyberg, phone: 559-555-0114, manner: calm}
    facts: {age: 70, sex: male, fever: yes}
    opening: I think my husband ought to go to the hospital.
    lines:
      ask_what_happened: He's had a fever and aches for three days. He's talking fine, just too worn out for the car.
  - seconds: 30
    incident: {at: [16, 3], problem: Back pain, zone: M18}
    place: {address: 10620 Hillcrest Loop, cross_street: Avenue Eleven, city: Rolling Hills}
    caller: {name: Greg Sayer, phone: 559-555-0115, voice: man, manner: calm}
    facts: {age: 50, sex: female}
    opening: Could you send an ambulance for my wife?
    lines:
      ask_what_happened: Her back went out while she was weeding. Nothing else is wrong, but she can't straighten up.
  - seconds: 30
    incident: {at: [5.5, 3.2], problem: Knee injury, zone: M11, rural: yes}
    place: {address: 615 Levee Street, cross_street: River Drive, city: Eastside Acres}
    caller: {name: Nina Cruz, phone: 559-555-0116, manner: calm}
    facts: {age: 17, sex: male, injury_area: lower_leg}
    opening: My son needs an ambulance, please.
    lines:
      ask_what_happened: He twisted his knee playing soccer. It's only the knee, but he can't walk on it.
