number: 5
codes:
  5D01: {alert: no}
  5D02: {color_change: yes, age: ">50"}
  5C01: {suspected_aneurysm: yes, age: ">50"}
  5C02: {aneurysm: yes}
  5C03: {faint: yes, age: ">50"}
  5C04: {abnormal_breathing: yes}
  5A01: {back_pain: yes, injury_area: none}
  5A02: {injury_area: back, onset_hours: ">6", priority_symptoms: no}
