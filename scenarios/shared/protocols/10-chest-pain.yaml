number: 10
codes:
  10D01: {alert: no}
  10D02: {speaking: snatches}
  10D03: {color_change: yes}
  10D04: {clammy: yes}
  10D05: {heart_history: [heart_attack, angina]}
  10C01: {abnormal_breathing: yes}
  10C02: {street_drugs: cocaine}
  10C03: {breathing_quality: normal, age: ">35"}
  10A01: {breathing_quality: normal, age: "<35"}
