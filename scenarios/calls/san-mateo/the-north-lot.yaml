title: The north lot
policy: san-mateo
seat: relay
difficulty: easy
briefing: You are the EMS dispatcher. A police dispatcher is relaying an officer's request. Take it by SEND, and send the ambulance.
lesson: >
  All seven items were supplied, so the officer's Code 2 stands. “The south lot” is almost the same
  request, but nobody can say whether there is chest pain, and that makes it Code 3.
place: {address: 1400 Marketplace Drive, cross_street: Heron Street, city: Foster City}
caller: {name: Dispatcher Okada, phone: 650-555-0135, voice: woman, manner: professional, called: Police}
facts: {requested: 2, age: 30, sex: male, injuries: some, injury_area: hand, bleeding: minor}
opening: Police dispatch. I need an ambulance for an officer's detainee.
lines:
  ask_what_happened:
    say: He scraped up his hand going over a fence.
    tells: [injury_area]
  ask_response_wanted: The officer says Code 2.
  ask_age: About thirty.
  ask_chest_pain: The officer asked him, and he denies chest pain.
  ask_bleeding: It's oozing a little. Nothing spurting.
