# What responses.csv needs around it. docs/policies.md explains both files.
county: San Joaquin County
document: San Joaquin Policy 3202, Appendix A
effective: 2025-02-01
mpds_version: 14

# Each first-response column, with the agencies that share it.
columns:
  EMR: [EMR]
  JRUG: [JRUG]
  LFD: [LFD]
  SFD: [SFD]
  SSJCFA/MKE/THO: [SSJCFA, MKE, THO]
  LMFD/MFD: [LMFD, MFD]

protocols:
  1: Abdominal Pain/Problems
  2: Allergies (Reactions)/Envenomation (Stings, Bites)
  3: Animal Bites/Attacks
  4: Assault/Sexual Assault/Stun Gun
  5: Back Pain (Non-Traumatic or Non-Recent Trauma)
  6: Breathing Problem
  7: Burns (Scalds)/Explosion (Blast)
  8: Carbon Monoxide/Inhalation/Hazmat/CBRN
  9: Cardiac or Respiratory Arrest/Death
  10: Chest Pain/Chest Discomfort (Non-Traumatic)
  11: Choking
  12: Convulsions/Seizures
  13: Diabetic Problems
  14: Drowning/Near Drowning/Diving/Scuba Accident
  15: Electrocution/Lightning
  16: Eye Problems/Injuries
  17: Falls
  18: Headache
  19: Heart Problems/A.I.C.D
  20: Heat/Cold Exposure
  21: Hemorrhage/Lacerations
  22: Inaccessible Incident/Other Entrapments (non-traffic)
  23: Overdose/Poisoning (ingestion)
  24: Pregnancy/Childbirth/Miscarriage
  25: Psychiatric/Abnormal Behavior/Suicide Attempt
  26: Sick Person (Specific Diagnoses)
  27: Stab/Gunshot/Penetrating Trauma
  28: Stroke (CVA)/Transient Ischemic Attack (TIA)
  29: Traffic/Transportation Incidents
  30: Traumatic Injuries (Specific)
  31: Unconscious/Fainting (Near)
  32: Unknown Problem (Person down)
  33: Transfer/Interfacility/Palliative Care
  34: ACN (Automatic Crash Notification)
  39: Active Assailant (Shooter)

# The county's document does not say what its suffixes mean. These meanings are unofficial:
# they are the ones on which public MPDS v13 lists agree. Add no others.
suffix_meanings:
  4: {a: assault, s: sexual assault, t: stun gun}
  9:
    a: a sign of obvious death
    b: a sign of obvious death
    c: a sign of obvious death
    d: a sign of obvious death
    e: a sign of obvious death
    f: unsurvivable injuries
    x: terminal illness
    y: DNR order
  17: {A: hard to reach, E: exposed to weather, G: on the ground, J: jumper, P: public place}
  21: {M: medical, T: trauma}
  22:
    A: above ground
    B: below ground
    M: several victims
    X: above ground, several victims
    Y: below ground, several victims
  27:
    G: gunshot
    S: stab
    P: penetrating
    I: impaled
    X: self-inflicted gunshot
    Y: self-inflicted stab
  28:
    C: partial signs, onset within 24 hours
    D: partial signs, onset over 24 hours ago
    E: partial signs, onset unknown
    F: strong signs, onset within 24 hours
    H: strong signs, onset over 24 hours ago
    I: strong signs, onset unknown
    J: clear signs, onset within 24 hours
    K: clear signs, onset over 24 hours ago
    M: clear signs, onset unknown
    X: no signs, onset within 24 hours
    Y: no signs, onset over 24 hours ago
    Z: no signs, onset unknown
    L: not tested, onset within 24 hours
    G: not tested, onset over 24 hours ago
    U: not tested, onset unknown
