number: 19
codes:
  19D01: {alert: no}
  19D02: {speaking: snatches}
  19D03: {color_change: yes}
  19D04: {clammy: yes}
  19D05: {resuscitated: yes}
  19C01: {implant_fired: yes}
  19C02: {abnormal_breathing: yes}
  19C03: {chest_pain: yes, age: ">35"}
  19C04: {heart_history: [heart_attack, angina, other]}
  19C05: {street_drugs: cocaine}
  19C06: {heart_rate: ["<50", ">130"]}
  19A01: {heart_rate: 50..130, priority_symptoms: no}
  19A02: {chest_pain: yes, age: "<35"}
otherwise: 19C07
