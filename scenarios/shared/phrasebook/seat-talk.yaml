# Model-written. Radio talk, and looser ways to put what is said at the other seats.
off_script:
  - your reference number is 5 1 2
  - your run number is 4 4 1
  - the incident number is 2 0 7
  - medic 4 i show you en route
  - i have you on scene at 14 20
  - engine 9 i show you available
  - showing you clear at this time
  - i have you transporting
  - thank you interpreter
  - that is all interpreter thank you
  - interpreter please ask her
  - let me transfer you to the sheriff
  - i am transferring you to animal control
  - let me connect you to the highway patrol
  - did he leave in a car
  - did he run off on foot
  - what color was the car
  - what was the license plate
  - which way did he go
  - what was he wearing
  - i cannot tell you what is causing it
  - i can't say what is wrong with him
  - do you need police or fire
  - what is your badge number
  - what is the officer's unit number
  - who is the ordering physician
  - what is the patient's weight
  - what is the insurance
  - what is your fax number
  - what room is the nurses station in
  - which channel are you on
  - say again your unit
  - what is your mileage
  - i will page the supervisor
  - i will let the supervisor know
  - the power company has been notified
  - the tow truck has been called
  - animal control has been notified
  - the deputies will want to talk to you
  - how many lanes are blocked
  - whose dog is it
  - has the dog had its shots
  - what is the baby's name going to be
  - who is her obstetrician
  - is this her first baby
  - what kind of car is it
  - is the fire department there yet
  - are you the property owner
small_talk:
  - received
  - copy that
  - copy
  - roger
  - i have got that
  - i've got that
  - got that
  - ten four thank you
  - copy thank you
  - affirmative
  - stand by one
  - go ahead with your traffic
tell_naloxone_again:
  - give her one more narcan
  - repeat the narcan
  - repeat the naloxone
  - give another dose of the narcan
  - give him another spray in the other nostril
  - use the second narcan
ask_aneurysm:
  - any history of an aaa
  - does he have a triple a
  - has she had an abdominal aneurysm
tell_get_safe:
  - go somewhere he cannot get to you
  - shut yourself in another room
  - i want you somewhere safe
  - go find somewhere to hide
  - get away from there and stay away
tell_non_emergency:
  - i will book it as routine
  - this will be a routine call
  - we will run it routine
  - they will be coming without lights and siren
tell_drive:
  - have someone drive him to the emergency room
  - have your neighbor take her to the hospital
  - bring him to the hospital on your own
  - you can take her in yourself
  - just put him in the car and go to the er
ask_pain_site:
  - is it hurting up high or down low
  - is the pain high in the stomach or low
  - is it the upper belly or the lower
ask_needs_treatment:
  - will he need anything more from you
  - is there anything else you need to do for him
  - does she need anything else before you clear
tell_flush_eye:
  - hold the eye open under the tap
  - hold his eyelid open and let water run over it
ask_paralysis:
  - is there an arm or leg he cannot move
  - is there any part she can't move
ask_weeks_pregnant:
  - how many months is she
  - she is how many weeks
ask_implant_fired:
  - has the device in his chest fired
  - did the thing in her chest go off
ask_committed:
  - do they need to stay on site
  - can they leave for a call
tell_medicine:
  - get one of his pills in him
  - give her one of her pills
  - give him his seizure pills
tell_dry_baby:
  - get that baby dried
  - get the baby dried off
  - dry her off well
tell_calm_reason:
  - stop yelling so we can help him
  - stop screaming so i can get her help
  - calm down so we can take care of her
tell_release_pressure:
  - lift up the towel and look
  - lift the cloth and take a peek
  - you can let off the pressure
  - ease off the pressure now
ask_response_wanted:
  - emergent or non emergent
  - do you want it stat or routine
  - emergency or non emergency
ask_moving:
  - can you tell if he is sitting up or talking
  - has he stirred at all
  - has she moved since you have been watching
tell_cut_cord:
  - tie it off and then cut it
  - tie the cord and cut it
tell_pillow:
  - tuck something soft under his head
  - put something soft under her head
ask_road_hazard:
  - do you see any fluid on the road
  - is any fuel leaking on the road
tell_pull_baby:
  - take hold of the shoulders and pull
  - grab the baby and pull it out
tell_destination_paramedic:
  - which hospital is up to the medic
  - that is up to the paramedics
  - the destination is the medic's call
ask_destination:
  - which facility is she going to
  - what hospital is he going to
ask_baby_condition:
  - is the baby crying now
  - is the newborn crying
tell_use_aed:
  - send somebody to grab the aed
  - send someone for the defibrillator
tell_pressure:
  - push down right where the blood is coming from
  - press right where it is bleeding
tell_dont_move:
  - don't pull him out of the car
  - do not take her out of the vehicle
tell_restrain:
  - try to hold him down until it stops
ask_others_present:
  - are you there by yourself
  - are you by yourself with him
