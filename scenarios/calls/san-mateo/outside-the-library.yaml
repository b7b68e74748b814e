title: Outside the library
policy: san-mateo
seat: relay
difficulty: easy
briefing: You are the EMS dispatcher. A police dispatcher is relaying an officer's request. Take it by SEND, and send the ambulance.
lesson: >
  With all seven items supplied, send the code that the officer asked for. The destination is not
  the officer's to choose.
place: {address: 75 Bayberry Plaza, cross_street: Mill Street, city: San Carlos}
caller: {name: Dispatcher Lowell, phone: 650-555-0131, voice: woman, manner: professional, called: Police}
facts: {requested: 2, age: 40, sex: female, injuries: some, injury_area: foot, bleeding: none}
opening: This is police dispatch. I have an officer asking for an ambulance.
lines:
  ask_what_happened:
    say: A woman turned her ankle on the library steps. He wants her taken to Peninsula General.
    tells: [injury_area, destination]
  ask_destination: The officer says Peninsula General.
  ask_response_wanted: He's asking for Code 2.
  ask_age: About forty.
