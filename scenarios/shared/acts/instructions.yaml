# Everything a call-taker can tell a caller, in this product's own words.
# Instructions need the local medical director's approval before use on real calls.
#   reply: what the caller says back, unless the scenario has its own line
#   replies: what they say instead, where a condition holds
#   afterwards: their answers to some questions, once they have done it
#   or_else: what "push harder" means instead on a call that needs that, unless these words are used
#   versions: other wordings, each for the patients that it suits
#   informs: it tells the caller something, and asks them to do nothing

# Managing the call
tell_help_coming:
  informs: yes
  say: Help is on the way.
  why: A caller who knows that help is coming listens better.
  reply: Okay. Thank you.
tell_stay_on_line:
  say: Stay on the line with me.
  why: The patient may change before the crew arrives.
  reply: I'm not going anywhere.
tell_calm:
  informs: yes
  say: Take a slow breath. You are doing well.
  why: A steadier caller gives better answers.
  reply: Okay. Okay, I'm trying.
tell_calm_reason:
  informs: yes
  kind_of: tell_calm
  say: I need you to stay calm so that we can help {him}.
  why: A request with a reason steadies a caller when "calm down" does not.
  reply: Okay. Okay. I'm listening.
tell_call_back:
  say: Call 911 again right away if anything gets worse.
  why: Once you hang up, only the caller can tell you of a change.
  reply: I will.
tell_hang_up:
  informs: yes
  say: You can hang up now.
  why: It tells the caller that you have all you need.
  reply: All right. Thank you.
tell_unlock_door:
  say: Make sure the front door is unlocked.
  why: A locked door costs the crew minutes.
  reply: Okay, it's open.
  afterwards: {ask_door: It's unlocked.}
tell_prepare_for_crew:
  say: Put any pets away and turn on the outside light.
  why: It gets the crew to the patient sooner.
  reply: Okay, I'll see to it.
tell_gather_medications:
  say: Gather up {his} medications for the crew.
  why: The labels tell the crew a good deal.
  reply: Okay, I'll see what's here.
tell_speaker:
  say: Put the phone on speaker.
  why: The caller needs both hands.
  reply: Okay, you're on speaker.
tell_watch:
  say: Stay with {him} and watch {his} breathing.
  why: Someone must notice if the patient gets worse.
  reply: I'm watching.
tell_poison_control:
  informs: yes
  say: I am going to connect you with poison control.
  why: The caller needs to know who will help, since no ambulance is coming.
  reply: Okay. I'll hold on.

# Position and comfort
tell_rest:
  say: "{He} should rest in whatever position is easiest."
  why: Effort makes the heart and lungs work harder.
  reply: Okay.
tell_dont_move:
  say: "{He} should not be moved unless there is danger."
  why: Moving an injured person can make the injury worse.
  reply: Okay, no moving.
tell_get_up:
  say: Help {him} get up and walk.
  why: Rarely right, and harmful after an injury.
  reply: Okay, if you say so.
tell_on_side:
  say: Roll {him} onto {his} side.
  why: On the side, spit and vomit drain away from the airway.
  reply: Okay, {he's} on {his} side.
  afterwards: {ask_position: "{He's} on {his} side now."}
tell_keep_warm:
  say: Cover {him} with a blanket.
  why: Someone lying still gets cold quickly.
  reply: Okay, I've got a blanket.
tell_nothing_by_mouth:
  say: "{He} should have nothing to eat or drink."
  why: The patient may choke, or may need surgery.
  reply: Okay, nothing.
tell_give_drink:
  say: Give {him} something to drink.
  why: Never for a patient who may not swallow safely.
  reply: Okay, I'll get something.

# CPR
tell_on_back:
  say: Get {him} flat on {his} back on the floor.
  versions:
    - {when: {infant: yes}, say: "Lay {him} flat on {his} back on a table or the floor."}
  why: Compressions work only on a firm, flat surface.
  reply: Okay, {he's} on {his} back.
  afterwards: {ask_position: "{He's} flat on {his} back now."}
tell_hand_position:
  say: Put the heel of your hand in the center of {his} chest, with your other hand on top.
  versions:
    - {when: {infant: yes}, say: "Put the heel of one hand, or both thumbs, in the center of {his} chest."}
    - {when: {child: yes}, say: "Put the heel of one hand in the center of {his} chest."}
  why: The center of the chest is over the heart.
  reply: Okay, my hands are there.
tell_compress:
  or_else: {act: tell_pressure, unless: [chest, cpr, compress, breastbone, pump]}
  say: Push down hard and fast, two inches deep, twice a second, and do not stop.
  versions:
    - {when: {infant: yes}, say: "Push down an inch and a half, twice a second, and do not stop."}
  why: Compressions keep blood going to the brain. Aim for 100 to 120 a minute.
  reply: I'm pushing. One, two, three, four.
tell_stop_cpr:
  say: Stop the compressions.
  why: Only when the patient wakes or the crew takes over.
  reply: Okay, I'm not pushing.
tell_open_airway:
  say: Tilt {his} head back and lift the chin.
  why: It lifts the tongue off the back of the throat.
  reply: Okay, {his} head is back.
tell_breaths:
  say: After every thirty pushes, give two breaths into {his} mouth.
  versions:
    - {when: {infant: yes}, say: "After every thirty pushes, give two small breaths over {his} mouth and nose."}
  why: Children, and arrests from drowning, hanging or opioids, need breaths as well.
  reply: Okay, I'm doing it.
tell_use_aed:
  say: Have someone bring the defibrillator, turn it on and do what it says.
  why: An early shock saves lives, so long as compressions go on meanwhile.
  reply: Okay.
  replies: [{when: {aed: no}, say: "We don't have one."}]

tell_drag:
  say: Pull {him} down by the arms or the sheet, and do not worry about a bump.
  why: A caller who cannot lift the patient can nearly always slide them.
  reply: Okay, I'm pulling.
tell_cant_hurt:
  informs: yes
  say: You will not make it worse.
  why: Fear of doing harm stops many callers from pushing.
  reply: Okay. If you're sure.

# Choking
tell_keep_coughing:
  say: Tell {him} to keep coughing.
  why: A cough clears the airway better than anything you can do.
  reply: Okay, I'm telling {him}.
tell_back_blows:
  say: Lean {him} forward and give five hard blows between the shoulder blades.
  versions:
    - {when: {infant: yes}, say: "Lay {him} face down along your arm and give five firm blows between the shoulder blades."}
  why: Back blows come first, then thrusts.
  reply: Okay. I've done five.
tell_abdominal_thrusts:
  say: Stand behind {him}, put your fist above the navel, and pull in and up five times.
  why: Thrusts force air up behind the blockage.
  reply: Okay. I've done five.
tell_chest_thrusts:
  say: Give five sharp chest thrusts on the breastbone.
  versions:
    - {when: {infant: yes}, say: "Turn {him} face up and give five chest thrusts with the heel of your hand."}
  why: Infants and women late in pregnancy get chest thrusts instead.
  reply: Okay. I've done five.
tell_repeat_cycle:
  say: Keep switching between five blows and five thrusts until it comes out.
  why: One round is often not enough.
  reply: Okay, I'm keeping at it.
tell_finger_sweep:
  say: Sweep your finger through {his} mouth.
  why: A blind sweep can push the blockage deeper.
  reply: I can't feel anything.

# Bleeding
tell_pressure:
  or_else: {act: tell_compress, unless: [wound, cut, bleed, blood, cloth, towel, pressure]}
  say: Press firmly on the wound with a clean cloth, and do not let up.
  versions:
    - {when: {embedded_object: yes}, say: "Press firmly on the wound around the object, and do not let up."}
  why: Firm, direct pressure stops most bleeding.
  reply: Okay, I'm pressing on it.
tell_tourniquet:
  say: If it keeps bleeding, put a tourniquet two to three inches above the wound, not on a joint.
  why: For a limb that keeps bleeding through pressure.
  reply: Okay.
tell_leave_object:
  say: Leave the object where it is. Do not pull it out.
  why: The object may be plugging the wound.
  reply: Okay, I won't touch it.
tell_remove_object:
  say: Pull the object out of the wound.
  why: Harmful, since the object may be plugging the wound.
  reply: Okay, if you say so.

# Seizures
tell_dont_restrain:
  say: Do not hold {him} down.
  why: Restraint injures a seizing patient.
  reply: Okay, I won't.
tell_restrain:
  say: Hold {him} down.
  why: Harmful, since restraint injures a seizing patient.
  reply: Okay, I'll try.
tell_nothing_in_mouth:
  say: Do not put anything in {his} mouth.
  why: It can break teeth or block the airway.
  reply: Okay, I won't.
tell_object_in_mouth:
  say: Put something between {his} teeth.
  why: Harmful, since it can break teeth or block the airway.
  reply: Okay, I'll find something.
tell_clear_hazards:
  say: Move anything hard or sharp away from {him}.
  why: Most harm in a seizure comes from hitting things.
  reply: Okay, it's clear.

# Medicines
tell_aspirin:
  say: "{He} should chew one adult aspirin, 325 milligrams."
  why: Chewed aspirin slows a clot in the heart.
  reply: Okay, one aspirin, chewed.
  replies: [{when: {aspirin_available: no}, say: "We don't have any."}]
tell_no_aspirin:
  say: "{He} should not take any aspirin."
  why: Aspirin is dangerous in a stroke or with bleeding.
  reply: Okay, no aspirin.
tell_epinephrine:
  say: Push the injector into the outer thigh and hold it there for three seconds.
  why: It works through clothing, and sooner is better.
  reply: Okay, it's done.
  replies: [{when: {epinephrine_available: no}, say: "There isn't one here."}]
tell_inhaler:
  say: "{He} should use the inhaler the way the doctor said to."
  why: The patient's own medicine may ease the breathing.
  reply: Okay.
  replies: [{when: {inhaler_available: no}, say: "There isn't one here."}]
tell_naloxone:
  say: Give one spray of naloxone into one nostril.
  why: It reverses opioids. A second dose can follow after two to three minutes.
  reply: Okay, I sprayed it.
  replies: [{when: {naloxone_available: no}, say: "We don't have any."}]
tell_naloxone_again:
  say: Give a second dose in two to three minutes if nothing changes.
  why: One dose may not be enough.
  reply: Okay, I'll watch the clock.
tell_induce_vomiting:
  say: Make {him} throw up.
  why: Harmful, since vomit can be breathed in or burn the throat again.
  reply: Okay, I'll try.
tell_dont_induce_vomiting:
  say: Do not make {him} throw up.
  why: Vomit can be breathed in or burn the throat again.
  reply: Okay, I won't.

# Childbirth
tell_get_towels:
  say: Get some clean towels ready.
  why: The baby must be dried and covered at once.
  reply: Okay, I've got some.
tell_support_baby:
  say: Support the baby's head and body as it comes out.
  why: A newborn is slippery, and needs catching, never pulling.
  reply: Okay. My hands are there.
tell_dont_pull:
  say: Do not pull on the baby.
  why: Pulling can injure the baby and the mother.
  reply: Okay, I won't.
tell_dry_baby:
  say: Dry the baby off with a towel.
  why: A wet baby chills in minutes, and rubbing helps it to breathe.
  reply: Okay, the baby's dry.
tell_skin_to_skin:
  say: Lay the baby on the mother's bare chest.
  why: Her skin is the best warmer there is.
  reply: Okay, the baby's lying there now.
tell_cover_both:
  kind_of: tell_keep_warm
  say: Cover mother and baby with a dry blanket.
  why: Both lose heat quickly after a birth.
  reply: Okay, they're covered up.
tell_leave_cord:
  say: Do not cut or pull the cord.
  why: The crew has the clamps for it, and there is no hurry.
  reply: Okay, I'm leaving it alone.
tell_cut_cord:
  say: Cut the cord.
  why: Harmful, since mother or baby can bleed from it.
  reply: Okay, I'll find some scissors.
tell_pull_baby:
  say: Pull the baby out.
  why: Harmful, since it can injure the baby and the mother.
  reply: Okay, if you say so.

# Dangerous scenes, burns and eyes
tell_get_safe:
  say: Get to a safe place and stay there.
  why: A caller who is hurt cannot help anyone.
  reply: Okay, I'll keep clear.
tell_put_out_flames:
  say: "{He} should drop to the ground and roll until the flames are out."
  why: Nothing else matters until the burning stops.
  reply: Okay. Drop and roll!
tell_cool_burn:
  say: Run cool water over the burn.
  why: Cooling stops a burn from going deeper.
  reply: Okay, the water's running.
tell_flush_eye:
  say: Rinse the eye with running water.
  why: A chemical goes on burning until it is washed out.
  reply: Okay, we're at the sink.

# Other advice that call-takers give, rightly or wrongly
tell_start_cpr:
  kind_of: tell_compress
  say: We are going to start CPR.
  why: It prepares the caller, but they still need to be told how.
  reply: Okay. Tell me what to do.
tell_pillow:
  say: Put a pillow under {his} head.
  why: It can close the airway of someone who is not awake.
  reply: Okay, I've got one.
tell_release_pressure:
  say: Take the cloth off the wound.
  why: Lifting it lets the bleeding start again.
  reply: Okay, I'm lifting it.
tell_medicine:
  say: Give {him} a dose of {his} medicine.
  why: Never for a patient who is not alert.
  reply: Okay, I'll look for it.
tell_drive:
  say: Drive {him} to the hospital yourself.
  why: Nobody can treat a patient who collapses in a car.
  reply: Okay, I'll get the keys.
