number: 11
codes:
  11E01: [{airway: blocked}, {ineffective_breathing: yes}]
  11D01: {abnormal_breathing: yes}
  11D02: {alert: no}
  11A01: {airway: clear, alert: yes, breathing_quality: normal}
asks: [airway]
