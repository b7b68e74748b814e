title: Before dawn again
policy: central-california
seat: ambulance-desk
difficulty: hard
briefing: It is four in the morning at the eastern Fresno County desk. The crews are in their quarters.
lesson: >
  When a second page has gone unanswered for 30 seconds, send the next closest unit. Keep trying the
  first by radio, pager and telephone, and call its supervisor if it still does not answer. In
  "Before dawn" the crew answers the second page, and none of that is needed.
area: Eastern Fresno County rural
units:
  - {name: Medic 61, at: [12, 7], provider: Sanger Ambulance, answers: never}
  - {name: Medic 63, at: [22, 12], provider: Sanger Ambulance}
  - {name: Medic 65, at: [2, 17], provider: Sanger Ambulance}
calls:
  - incident: {at: [14, 9], problem: Vomiting}
    place: {address: 1244 Packing House Lane, cross_street: Academy Way, city: Sanger}
    caller: {name: Ray Ochoa, phone: 559-555-0150, voice: man, manner: calm}
    facts: {age: 52, sex: female, vomiting: yes}
    opening: Sorry about the hour. I think my wife should go in to the hospital.
    lines:
      ask_what_happened: She's had a stomach bug since yesterday and can't keep anything down. No pain, she's just worn out.
