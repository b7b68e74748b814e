number: 15
codes:
  15E01: {ineffective_breathing: yes}
  15D01: {patient_count: ">=2"}
  15D02: {conscious: no}
  15D03: {power: touching}
  15D04: {power: live}
  15D05: {fall_feet: ">30"}
  15D06: {long_fall: yes}
  15D07: {alert: no}
  15D08: {abnormal_breathing: yes}
  15C01: {alert: yes, breathing_quality: normal}
otherwise: 15D09
asks: [power]
