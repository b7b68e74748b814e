title: A welfare check
policy: san-mateo
seat: relay
difficulty: medium
briefing: You are the EMS dispatcher. A police dispatcher is relaying an officer's request. Take it by SEND, and send the ambulance.
lesson: >
  The code is itself one of the seven items. The officer gave the other six but no code, so the
  ambulance goes Code 3. It is not for you or the police dispatcher to guess what she meant.
place: {address: 58 Toyon Court, cross_street: Ridge Road, city: Belmont}
caller: {name: Dispatcher Brandt, phone: 650-555-0137, voice: man, manner: professional, called: Police}
facts: {requested: unknown, age: 80, sex: male, injuries: some, injury_area: lower_leg, bleeding: none}
opening: Police dispatch. Our officer on a welfare check wants an ambulance.
lines:
  ask_what_happened:
    say: The resident has a sore, swollen shin, and he'd like it looked at.
    tells: [injury_area]
  ask_response_wanted: She didn't give a code, and she's not answering her radio. It doesn't sound like much to me.
  ask_age: He's around eighty.
  ask_chest_pain: She said he has no chest pain.
  ask_bleeding: She said there's no bleeding.
