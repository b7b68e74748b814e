title: Sunday lunch
policy: monterey
seat: answering-point
difficulty: easy
briefing: You answer 911 for a city police department that works under concurrence. The EMS centre takes its medical calls.
lesson: >
  Once you know where the patient is and that the call is medical, transfer it with its ANI/ALI.
  Every medical question that you ask is one that the EMS centre must ask again.
place: {address: 418 Cypress Bend, cross_street: Otter Street, city: Seaside}
caller: {name: Marta Quill, phone: 831-555-0114, voice: woman, manner: anxious}
facts: {age: 71, sex: male, chest_pain: yes, clammy: yes}
opening: Hello? I think we need somebody out here.
lines:
  ask_what_happened:
    say: My father got up from the table holding his chest. He says it really hurts.
    tells: [chest_pain]
  tell_transferring: All right. Please be quick.
