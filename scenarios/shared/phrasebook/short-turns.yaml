# Model-written training phrases: short clauses as they occur inside longer turns, and near misses that perform no act.
tell_help_coming:
  - units are a block out
  - the crew is about five minutes out
  - medics are two minutes away
  - officers are a few blocks away
  - they're a couple of streets away
  - the ambulance is a mile out
  - deputies are about ten minutes out
  - crew's just a minute away
  - we'll send an ambulance
  - we'll send a crew over
  - we'll get a unit out there
  - i'll send a truck
  - we've got a medic started
  - i have an engine started your way
  - we have units started
  - got a crew rolling
  - engine's on its way
  - the squad's on its way over
  - a truck is headed over to you
  - deputies are heading over now
  - police are heading your way
  - medics are heading there
  - we are on our way to you
  - we're on the way over
  - we're headed out to you
  - some helpers are driving to you now
  - the nice paramedics are coming to your house
  - a big fire truck is driving over to help mommy
  - firefighters are driving there now
  - rescue is coming up the trail
  - the crew's coming in from the north side
  - medics are coming in from the road
  - rescue's on the way in
  - let him know the medics are coming
  - tell her help is coming
  - let them know an ambulance is on the way
  - tell him we're sending someone
  - unit's en route to you
tell_stay_on_line:
  - remain on the phone
  - please remain on the line with me
  - remain with me on the call
  - stay on please
  - stay on for now
  - just stay on a minute
  - stay on while i connect us
  - leave the call connected
  - hold the line and don't hang up
ask_address:
  - address of the incident
  - address of your emergency please
  - the address please
  - address there please
  - address of the alarm
  - address for the patient
  - can i get the address
  - may i have your address
  - could i have the address there
  - and the address is what
  - your address is what
  - the location there is what
  - customer's address
  - the client's address please
  - what's the subscriber's street address
  - where's the trouble
  - where is the problem at
  - where's the trouble tonight
  - where's the fire located
  - where is this fire
  - where's the wreck at
  - where's the ranch at
  - where's the house at
  - you got a house number
  - do you have a fire number out there
  - whereabouts are you at
  - which street is it on
  - what road's that on
  - which store and what street is it on
  - what highway is this on
  - what interstate
  - is that street or avenue
  - is it drive or lane
  - is that road or court
  - is that north main or south main
confirm_address:
  - give me that address one more time
  - one more time on the address to be sure
  - repeat the address so i can verify it
  - say the address again so i know it's right
  - please repeat the address for verification
  - i've got you at 45 hollis road is that correct
  - i have you at 310 maple court correct
  - i've got sixty four dover lane is that right
  - i've got 18 ridge place is that correct
  - so that's one six sixteen not sixty
  - that's thirteen not thirty on elm drive right
  - so that's four zero forty not fourteen birch way
  - are you still at 22 cedar row
  - still at 905 mill road
  - the diner at third and main correct
  - that's the pharmacy at ninth and grant right
ask_apartment:
  - which apartment in the tower
  - that's the big complex which unit
  - room number please
  - and the room number there
  - what room number at the care home
  - lot number please
  - what's the lot number in the trailer park
  - which lot in the mobile home park
ask_cross_street:
  - highway 12 and what
  - main and what
  - route 30 and what road
  - that's off what road
  - which side street is closest
  - what's the side road there
ask_callback:
  - and the phone you're using
  - the phone you're on now what's the number
  - what's the number of the phone you're calling on
  - phone number with the area code first
  - area code first please
  - and your cell
  - your cell for the report
  - and your phone there
  - and a cell number for my report
  - your phone please
ask_caller_name:
  - is that katherine with a k
  - is that john with an h
  - is that sara with an h on the end
ask_patient_name:
  - the subscriber's name please
  - what's the client's name
  - name of the subscriber
  - what is the member's name
  - resident's name please
ask_what_happened:
  - what did he do to his hand
  - what did she do to herself
  - what'd you do to yourself
  - what's she done this time
  - what has your husband done now
  - what are you seeing there
  - what are you looking at out there
  - tell me what you're seeing
  - tell me what you walked in on
  - what did you find when you got there
  - tell me how you found things
  - what did he tell you was wrong
  - what did she say was the matter
  - what type of alarm did you get
  - what did she say that has you worried
  - what made you worried about him
  - sick in what way
  - he feels bad how
  - unwell how
  - what was that crash
  - what was that bang just now
  - what happened did he come off the ladder
  - what happened she fell off the horse
ask_with_patient:
  - are you in the bedroom with her now
  - are you in the garage with him
  - are you still on scene with her
  - are you still there with him or did you leave
  - did you stop or did you drive on by
  - so you aren't with her
  - are you not there with him
  - ask if he is with her now
  - ask her whether she's with the patient
  - r u with him
  - u there with him
ask_age:
  - how young are you sir
  - and how young is she
  - how young are you ma'am
  - how old of a man is he
  - how old of a gentleman
  - how old a woman is she
  - how many months is your little boy
  - the baby is how many months
  - how many months old
  - he's how old about
  - she's how old roughly
  - she's what sixty seventy
  - he's what about forty or fifty
  - how old are you sweetheart
  - how old's she
ask_conscious:
  - she still awake with you
  - he still awake there
  - is he awake though
  - shout at her and see if she stirs
  - holler at him and see if he wakes
  - does he stir when you shake him
  - can you get her to respond
  - can you get any response out of him
  - will he respond to you at all
  - is he waking up or anything
  - is the baby crying or waking up at all
ask_breathing:
  - is his belly going up and down
  - is her tummy moving up and down
  - look at his tummy does it go up and down
  - is the chest moving up and down
  - can you feel her taking breaths
ask_breathing_normal:
  - is she having a hard time getting air
  - is he having trouble getting enough air
  - are you having a hard time catching your breath
  - any trouble catching your breath
  - any problems with your breathing
  - any difficulty with his breathing
  - are respirations normal
  - respirations labored or normal
  - are her respirations unlabored
  - is she breathing fine and all that
ask_alert:
  - she alert and talking sense
  - he talking sense to you
  - is she confused or anything
  - he isn't confused at all is he
  - is she still with it
  - is he answering you okay
  - she with it and answering you all right
  - can he tell you his name and where he is
  - can she tell you what happened to her
ask_speech:
  - when he talks is it garbled
  - is it coming out clear when he talks
  - are the words coming out clear or garbled
  - when she speaks is it all jumbled
  - is his talking like garbled
ask_injury_area:
  - where did he get burned
  - what part of his body got burned
  - where on her body did she get cut
  - where on the body was your friend stabbed
  - what does he say is hurting
  - what's he say hurts
  - what part of her is hurting
ask_amount:
  - how many do you think are gone
  - about how many are missing from the bottle
  - how many pills are missing
  - and how many of them
  - and how much of it
  - how much did he get down
  - n how many
ask_substance:
  - what did the baby get into
  - what has he gotten into
  - what's your toddler gotten into
  - what did the little guy swallow
  - have you taken something to hurt yourself
ask_drugs:
  - any alcohol with them
  - any alcohol on top of that
  - did you drink anything with the pills
  - does she seem like she's on something
  - does he seem drunk or high
  - does it look like she's been drinking
ask_when:
  - and it began about what time
  - it started around when
  - and this was when
  - that was about when
  - when did the dizziness start
  - when did the headache begin
  - when did the vomiting start
ask_assailant:
  - the man who did this is he still there
  - is the guy still around
  - is the person that did it still nearby
  - is the intruder still in the house
  - do you think he's still inside
  - is the robber still in the store
  - is he still in the building
ask_scene_safe:
  - do you feel safe there
  - are you okay where you're at
  - you feel safe right now
  - you aren't in any danger are you
  - are you in any kind of danger there
ask_anyone_hurt:
  - is nobody hurt or sick
  - anybody sick or injured there
  - did he hurt you or anyone else
  - did they hurt any of the staff
  - were any customers hurt
ask_others_present:
  - are there any grown ups home
  - is there another grown up in the house
  - any other adults at your place
  - is a big person there with you
ask_fever:
  - he running a temp
  - has she been running a temp
  - any temp on him
ask_aed:
  - do you guys have an aed somewhere
  - is there an aed hanging on the wall
  - y'all got a defibrillator on the wall anywhere
ask_describe_pain:
  - on a scale of one to ten what does he give it
  - one to ten what would you give it
  - does it go down the arm or into the jaw
  - does it move up into the neck
ask_still_seizing:
  - has the shaking quit
  - did it quit yet
  - has he quit jerking
ask_color:
  - is he pink or dusky
  - does she look dusky around the lips
  - is he looking gray around the mouth
ask_fall_height:
  - about how high up was she
  - how high up on the ladder was he
  - how far up was he when he came off
ask_behavior:
  - is he acting like his usual self
  - is she acting like herself
ask_position:
  - is he still down on the floor
  - is she still down on the ground
ask_medications:
  - what pills is he on
  - what pills are you on
  - any meds on file
  - what meds do you show for her
ask_aspirin_available:
  - do you have some aspirin in the house
  - have you got any in the medicine cabinet any aspirin
  - is there some aspirin around the house
ask_vehicle_count:
  - it's how many vehicles
  - so how many cars is it
  - how many cars can you tell
ask_bleeding:
  - is your face bleeding
  - is his head bleeding at all
  - is your arm bleeding
ask_lung_history:
  - do you have copd or emphysema
  - asthma emphysema any of that
  - you have asthma or copd or anything like that
ask_heart_history:
  - does she have a heart condition of any kind
  - he have any heart condition
ask_staffed:
  - is there an rn with him
  - is an lpn in the room with her
  - do you have an rn in there
ask_repeat:
  - you cut out he's what
  - sorry you broke up she did what
  - you cut out on me the what
ask_animal_where:
  - is it loose where it can reach you
  - can the dog still get at you
tell_stop_cpr:
  - you can quit pushing on his chest
  - quit pushing now they've got it
  - the crew has it you can stop pushing
  - okay stop the cpr
  - she's moving so stop cpr
tell_compress:
  - down two inches and back up
  - push down let it come up and push again
  - down and up quick quick
  - keep pushing on his chest just like that
  - keep pushing on her chest and don't let up
  - that's the pace keep pumping
  - pump hard about two a second
tell_use_aed:
  - send someone running for the aed
  - have somebody run and get it the defibrillator
  - send somebody to run for that machine
tell_pressure:
  - don't let go of that cut
  - don't you let up on that wound
  - do not take your hand off the wound
tell_aspirin:
  - have her chew up one regular aspirin
  - have him chew one of the adult ones
  - get her to chew up four of the baby ones
tell_prepare_for_crew:
  - could you shut the dog in a back room
  - shut her in the bathroom the dog
  - can you close the dogs up in a bedroom
  - lights on outside
  - porch light on pls
  - get the lights on for them
tell_unlock_door:
  - do you think you can go unlock the door
  - could you maybe go unlock your front door for me
  - do you think you could get the door unlocked
  - go flip the deadbolt for them
tell_gather_medications:
  - round up whatever he takes for the crew
  - round up her pills for the medics
  - collect whatever he's on for the paramedics
tell_on_side:
  - just tip him onto his side
  - ease him onto his side
tell_dont_move:
  - tell her to lay still
  - tell him to lie still even if he feels fine
  - have him lay still for me
tell_nothing_by_mouth:
  - no water for now
  - nothing to drink just yet
  - no food or water yet
  - don't give her water yet
tell_rest:
  - let him lay however feels best
  - let her sit whichever way is comfortable
  - let him lie whatever way feels good
tell_keep_warm:
  - wrap him up in dry towels to keep him warm
  - wrap him in some dry blankets
  - pile some coats on him
  - put any extra layers you have over him
  - pile whatever you've got on top of him for warmth
tell_leave_object:
  - the screw stays where it is
  - that stick stays in his leg
  - tell your friend not to pull the nail out
tell_watch:
  - someone needs to keep eyes on her
  - have somebody keep eyes on him at all times
  - i need eyes on her the whole time
tell_get_safe:
  - i want everyone out of the house now
  - i need everybody outside
  - everybody outside now
  - get into a room with a lock
  - can you get to a room you can lock
  - go lock yourself in the bathroom
  - get everyone out and over to the other side of the street
  - go stand across the street away from it
  - get out into the fresh air and bring the phone
tell_dry_baby:
  - rub him down till he's dry
tell_calm:
  - catch your breath for a second
  - you did great now catch your breath
  - you're okay just breathe
  - you're all right take a breath
  - just breathe for me hon
  - take a breath for me ma'am
small_talk:
  - a van and a motorcycle
  - a pickup truck and an suv
  - two sedans and a pickup
  - a pickup versus a tree
  - both feet
  - both arms okay
  - both legs got it
  - left side's weak got it
  - left side drooping noted
  - only high cholesterol
  - just blood pressure okay
  - copd and high cholesterol got it
  - heart failure and diabetes noted
  - kidney disease and he's eighty
  - warfarin once a day i'll note that
  - xarelto i'll put that down
  - i'll put that in the call notes
  - by the gas station yep i know it
  - i know the place
  - chainsaw oh boy
  - circular saw okay
  - oh my
  - fifties and alert got it
  - thirties conscious copy
  - just one patient got it
  - that isn't real breathing
  - those gasps aren't real breaths
  - nine o'clock last night
  - eleven o'clock this morning okay
  - around six last evening
  - twenty minutes ago okay
  - an hour ago thank you
  - about half an hour ago got it
  - thank you for telling me that
  - everybody's got a headache okay
  - the alarm's going off and you all feel sick
  - lightheaded and her heart's pounding okay
  - dizzy and sweaty got it
  - nauseous and his arm aches okay
  - queasy and weak noted
  - awake now good
  - breathing normally that's great
  - he's awake and breathing good
  - unconscious and not breathing copy
  - i'm upgrading the call
  - yes to the trouble breathing
  - no to the chest pain
  - that's a yes on the bleeding
  - her water broke all right
  - she feels like pushing okay
  - he wants to get up all right
  - slid off the couch okay
  - rolled out of bed got it
  - slipped out of her chair
  - they're there with you now
  - they're inside with you so go talk to them
  - they're so quick at that age
  - kids that age get into everything
  - i don't care how old anyone is
  - i don't care whose it is
  - it doesn't matter who bought it
  - you're not bothering anybody
  - you aren't a bother at all
  - that's what we are here for
  - that's why we're here
  - an officer always comes on these calls
  - that's just routine for us
  - it's routine for police to come along
  - nobody's in any trouble
  - i have kids of my own
  - i've got three at home myself
  - seven wow
  - he's thirty you said okay
  - the man in the truck
  - the woman in the van
  - the lady in the front seat
  - your husband was mowing
  - your wife was cooking and then felt ill
  - fire and ambulance dispatch
  - county fire and ems
  - you sound out of breath
  - you were just mugged okay
  - you're calling from out of town
  - you're with the monitoring company okay
  - brush fire in the median
  - that's the senior building
  - we have both in town
  - he came off the roof okay
  - bring the phone along
  - slow slow down a bit
off_script:
  - make and model
  - make model and color of the car
  - what color and make is it
  - year make and color
  - is that a cat i hear
  - is that your tv i'm hearing
  - is that a dog barking
  - tell everyone there to quiet down
  - ask your friends to keep it down
  - tell them to hush a minute
  - did you witness it or come by after
  - did you just come upon it
  - no don't unlock it yet
  - don't open the door till i tell you
  - wait until i say it's them
  - save your phone battery
  - if you can't talk just listen
  - if you can't speak press a key
