number: 13
codes:
  13D01: {conscious: no}
  13C01: {alert: no}
  13C02: {behaving_normally: no}
  13C03: {abnormal_breathing: yes}
  13A01: {alert: yes, behaving_normally: yes}
