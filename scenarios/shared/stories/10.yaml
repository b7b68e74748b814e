twists:
  has_aspirin:
    facts: {aspirin_available: yes}
    lines:
      ask_aspirin_available: ["There's a bottle right here.", "I've got some, the regular kind."]

stories:
  - opening: ["{Who} {has} a terrible pain in {his} chest.", "{Who} {has} had chest pain for a while now, and it's scaring me."]
    happened:
      - "{He} {was} carrying the groceries in, and had to stop. It's a heavy pressure, right in the middle of {his} chest."
      - "{He} {was} only watching television, and {his} chest went tight. It hasn't let up."
    facts: {chest_pain: yes, onset_hours: 0.3}
    tells: chest_pain
    lines:
      ask_describe_pain: ["Like somebody sitting on it.", "It's a squeezing, and it goes down the left arm."]
    callers: [relative, partner, self]
    ages: [36, 90]
    vary: [[drowsy, winded, short_of_breath], gray, sweating, [old_heart_attack, angina], has_aspirin]

  - opening: ["{Who} {is} having chest pains.", "{Who} just grabbed {his} chest."]
    happened:
      - "We were on our break, and {he} doubled over. {He} {keeps} rubbing {his} chest, it hurts that much."
      - "{He} {was} on {his} feet all morning, and now there's a bad pain behind {his} breastbone."
    facts: {chest_pain: yes, onset_hours: 0.2}
    tells: chest_pain
    lines:
      ask_describe_pain: ["It's a crushing kind of ache.", "It's tight, like a belt."]
    callers: coworker
    ages: [28, 66]
    vary: [[drowsy, winded, short_of_breath], gray, sweating, [old_heart_attack, angina]]

  - opening: ["{Who} {has} these pains in {his} chest.", "{Who} woke up with {his} chest hurting."]
    happened:
      - "It was a late night, and now there's a stabbing pain on the left side of {his} chest."
      - "It started out of nowhere, a sharp pain in {his} chest, and it keeps coming back."
    facts: {chest_pain: yes, onset_hours: 1}
    tells: chest_pain
    lines:
      ask_describe_pain: ["It's sharp, like a needle.", "It comes in jabs."]
    callers: [friend, partner, self]
    ages: [19, 44]
    vary: [short_of_breath, sweating, cocaine]
