# Model-written. What is said once the first questions are over, with near misses.
tell_use_aed:
  - open it up and power it on
  - power it on and do what it tells you
  - turn the machine on and follow the voice
  - press the on button and listen to it
  - do whatever the machine says
  - stick the pads on his bare chest
  - follow the pictures on the pads
ask_headache:
  - did it hit her all at once or build up
  - did the headache come on all at once
  - did the headache build up slowly or hit suddenly
  - was the head pain sudden or gradual
ask_history:
  - any history of migraines
  - does she get migraines
  - has he been diagnosed with migraines
ask_assailant:
  - which way did he go
  - which direction did the attacker run
  - where did the guy go
  - did he leave on foot or in a car
ask_needs_treatment:
  - what treatment is she getting
  - what are you doing for the patient
tell_help_coming:
  - I'll send an officer out
  - I'm sending a deputy
  - an officer is on the way
  - I'll get a patrol car over there
small_talk:
  - don't stop to check for a pulse
  - don't bother feeling for a pulse
  - no need to check the pulse
  - don't waste time looking for a pulse
  - if you're tired swap with someone
  - switch with someone if you get tired
  - trade off when your arms give out
  - take turns with the other person
