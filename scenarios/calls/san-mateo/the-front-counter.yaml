title: The front counter
policy: san-mateo
seat: relay
difficulty: hard
briefing: You are the EMS dispatcher. A police dispatcher is relaying an officer's request. Take it by SEND, and send the ambulance.
lesson: >
  An officer should always ask for Code 3 for chest pain. But this report is complete, and the
  guideline says that the EMS dispatcher cannot change an officer's request. It goes Code 2, as asked.
place: {address: 30 Civic Green, cross_street: Poplar Street, city: Burlingame}
caller: {name: Dispatcher Nunes, phone: 650-555-0139, voice: woman, manner: professional, called: Police}
facts: {requested: 2, age: 55, sex: male, chest_pain: yes, bleeding: none}
opening: Police dispatch. The desk officer is asking for an ambulance to our lobby.
lines:
  ask_what_happened:
    say: A man who came in to file a report says his chest hurts. The officer thinks it's nerves.
    tells: [chest_pain]
  ask_response_wanted: Code 2. I checked with him, and he's firm on Code 2.
  ask_age: Mid-fifties.
  ask_chest_pain: He does have chest pain.
  ask_bleeding: There's no bleeding.
