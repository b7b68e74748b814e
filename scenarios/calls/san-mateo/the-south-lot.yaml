title: The south lot
policy: san-mateo
seat: relay
difficulty: medium
briefing: You are the EMS dispatcher. A police dispatcher is relaying an officer's request. Take it by SEND, and send the ambulance.
lesson: >
  If any of the seven items is not supplied, send Code 3, however minor the complaint sounds.
  Here nobody could say whether there was chest pain. “The north lot” is almost the same request with that
  item answered, and it goes Code 2.
place: {address: 1480 Marketplace Drive, cross_street: Egret Street, city: Foster City}
caller: {name: Dispatcher Okada, phone: 650-555-0135, voice: woman, manner: professional, called: Police}
facts: {requested: 2, age: 30, sex: male, injuries: some, injury_area: hand, bleeding: minor, chest_pain: unknown}
opening: Police dispatch. I need an ambulance for an officer's detainee.
lines:
  ask_what_happened:
    say: He scraped up his hand going over a fence.
    tells: [injury_area]
  ask_response_wanted: The officer says Code 2.
  ask_age: About thirty.
  ask_chest_pain: The officer didn't say, and I can't raise him to ask.
  ask_bleeding: It's oozing a little. Nothing spurting.
