title: Before dawn
policy: central-california
seat: ambulance-desk
difficulty: medium
briefing: It is four in the morning at the eastern Fresno County desk. The crews are in their quarters.
lesson: >
  Page again a unit that is not en route two minutes after its alert, and consider the next closest.
  Medic 61 answers the second page, so it keeps the call. In "Before dawn again" it stays silent,
  and another unit must go.
area: Eastern Fresno County rural
units:
  - {name: Medic 61, at: [12, 7], provider: Sanger Ambulance, answers: second_page}
  - {name: Medic 63, at: [22, 12], provider: Sanger Ambulance}
  - {name: Medic 65, at: [2, 17], provider: Sanger Ambulance}
calls:
  - incident: {at: [14, 9], problem: Vomiting}
    place: {address: 1180 Packing House Lane, cross_street: Academy Way, city: Sanger}
    caller: {name: Hal Brandt, phone: 559-555-0149, voice: man, manner: calm}
    facts: {age: 52, sex: female, vomiting: yes}
    opening: Sorry about the hour. I think my wife should go in to the hospital.
    lines:
      ask_what_happened: She's had a stomach bug since yesterday and can't keep anything down. No pain, she's just worn out.
