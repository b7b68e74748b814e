# The three Alpha lists are the table's own.
number: 33
codes:
  33D01: {arrest: yes}
  33D02: {resuscitated: yes}
  33C01: {alert: no}
  33C02: {abnormal_breathing: yes}
  33C03: {serious_hemorrhage: yes}
  33C04: {shock: yes}
  33C05: {chest_pain: yes}
  33C06: {severe_pain: yes}
  33C07: {emergency_requested: yes}
  33A01: {illness: [blood_pressure, dizziness, fever, weakness, nausea], priority_symptoms: no}
  33A02: {illness: [abnormal_labs, catheter, unwell, vomiting], priority_symptoms: no}
  33A03: {illness: [constipation, earache, hiccups, sore_throat, toothache], priority_symptoms: no}
