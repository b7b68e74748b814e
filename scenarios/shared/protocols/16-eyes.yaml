number: 16
codes:
  16D01: {alert: no}
  16B01: {severe_eye_injury: yes}
  16A01: {moderate_eye_injury: yes}
  16A02: {minor_eye_injury: yes}
  16A03: {eye_problem: infection}
