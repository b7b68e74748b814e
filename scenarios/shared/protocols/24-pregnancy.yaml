number: 24
codes:
  24D01: {presenting: breech_or_cord}
  24D02: {presenting: head}
  24D03: {imminent_delivery: yes, pregnancy_weeks: ">24"}
  24D04: {third_trimester: yes, bleeding: &any [minor, steady, serious], presenting: nothing}
  24D05: {high_risk: yes}
  24D06: {presenting: baby_born, baby_trouble: yes}
  24D07: {presenting: baby_born, priority_symptoms: yes}
  24D08: {presenting: living_fetus}
  24C01: [{second_trimester: yes, bleeding: *any}, {second_trimester: yes, presenting: tissue}]
  24C02: {first_trimester: yes, serious_hemorrhage: yes}
  24C03: {abdominal_pain: yes, pregnancy_weeks: "<24", presenting: nothing}
  24C04: {presenting: baby_born, baby_trouble: no, priority_symptoms: no}
  24B01: {contractions: apart, pregnancy_weeks: ">24"}
  24A01: [{first_trimester: yes, bleeding: *any}, {first_trimester: yes, presenting: tissue}]
  24A02: {stillbirth: yes, pregnancy_weeks: ">=24"}
  24O01: {waters_broken: yes, contractions: none, presenting: nothing}
otherwise: 24B02
