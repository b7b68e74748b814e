number: 2
codes:
  2E01: {ineffective_breathing: yes}
  2D01: {alert: no}
  2D02: {speaking: snatches}
  2D03: {trigger: swarm}
  2D04: {trigger: snake}
  2C01: [{abnormal_breathing: yes}, {swallowing_trouble: yes}]
  2C02: {severe_allergy_history: yes}
  2A01: {breathing_quality: normal, swallowing_trouble: no, rash: yes}
  2A02: {trigger: spider}
  2A03: {breathing_quality: normal, swallowing_trouble: no, rash: no}
otherwise: 2B01
