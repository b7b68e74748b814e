number: 18
codes:
  18C01: {alert: no}
  18C02: {abnormal_breathing: yes}
  18C03: {speech_problem: yes}
  18C04: {severe_headache: yes}
  18C05: {numbness: yes}
  18C06: {paralysis: yes}
  18C07: {behaving_normally: no, onset_hours: "<3"}
  18A01: {breathing_quality: normal}
otherwise: 18B01
