number: 20
codes:
  20D01: {alert: no}
  20D02: {patient_count: ">=2", priority_symptoms: yes}
  20C01: {heart_history: [heart_attack, angina]}
  20B01: {color_change: yes}
  20A01: {alert: yes}
otherwise: 20B02
