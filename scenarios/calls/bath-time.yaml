format: 1
title: Bath time
difficulty: easy
lesson: >
  Find out exactly what was swallowed, and check that the child is alert and breathing normally. For
  an accidental poisoning like this one, with no symptoms, the county's table refers the caller to
  poison control instead of sending an ambulance, though Thornton's fire agency still responds.
  Tell him who will help, and warn him not to make her vomit.
protocol: 23

place:
  address: 306 Yellow Bird Lane
  cross_street: Island Road
  city: Thornton
  agency: THO
caller:
  name: Ben Carter
  phone: 209-555-0158
  line: mobile
  voice: man
  manner: anxious

facts:
  age: 2
  sex: female
  substance: other
  intentional: no
  onset_hours: 0.17
  vision_problem: unknown
  severe_headache: unknown

opening:
  say: Hi, my little girl just ate something she shouldn't have, and I don't know if it's poisonous.
  tells: [sex]
lines:
  ask_what_happened:
    say: I turned around to run her bath, and she got a tube off the counter and was sucking on it. Should I make her throw up?
    tells: [intentional]
  ask_with_patient: I've got her right here on my lap.
  ask_patient_name: Her name's Lily.
  ask_age: She's two. She just turned two.
  ask_conscious: She's wide awake. She's trying to grab the phone.
  ask_breathing: She's breathing, I can feel it.
  ask_breathing_normal: Her breathing's totally normal. No coughing or anything.
  ask_alert:
    say: She's bright as anything, she's asking for her duck. Nothing's hurting her, and there's not a mark on her.
    tells: [chest_pain, bleeding, injury_area]
  ask_behavior:
    say: She's acting like nothing happened.
    tells: [alert]
  ask_color: She's nice and pink, same as always.
  ask_substance:
    say: Diaper cream, the thick white kind. I've got the tube. There was nothing else she could reach.
    tells: [complaint, intentional]
  ask_amount: One little mouthful, maybe. The tube's still almost full.
  ask_intent: It was an accident. She puts everything in her mouth.
  ask_when: About ten minutes ago.
  ask_vomiting: She hasn't thrown up. She just made a face.
  ask_chest_pain: Nothing's hurting her, not her chest or anywhere. She'd be screaming.
  ask_abdominal_pain: Her tummy's fine. She giggles when I press on it.
  ask_bleeding: There's no blood. I looked in her mouth, and it's fine.
  ask_swallowing: She's swallowing fine. She's not drooling or anything.
  ask_can_cough: She's not choking. She's babbling away.
  ask_history: She's never had anything worse than a cold.
  ask_medications: She doesn't take any medicine.
  ask_happened_before: She ate some sand once. Nothing like this.
  ask_update: She seems totally fine. I'm the one who's a wreck.
  tell_dont_induce_vomiting: Okay, I won't. I'm glad I called first.
  tell_poison_control: Okay, good. I'll hold on. I've got the tube, so I can read it to them.
  tell_call_back: I will. I'll be watching her all night.
