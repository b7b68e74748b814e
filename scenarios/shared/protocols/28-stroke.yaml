number: 28
codes:
  28C01: {alert: no}
  28C02: {abnormal_breathing: yes}
  28C03: {speech_problem: yes}
  28C04: [{arm_weakness: yes}, {numbness: yes}]
  28C05: [{face_droop: yes}, {paralysis: yes}]
  28C06: {balance_loss: yes}
  28C07: {vision_problem: yes}
  28C08: {severe_headache: yes}
  28C09: {stroke_history: stroke}
  28C10: {stroke_history: tia}
  28C11: {breathing_quality: normal, age: ">35"}
  28A01: {breathing_quality: normal, age: "<35"}
otherwise: 28C12
asks: [face_droop, arm_weakness, speech_problem, onset_hours]
asks_with: {onset_hours: ask_last_well}
suffixes:
  C: {partial_stroke_signs: yes, onset_hours: "<24"}
  D: {partial_stroke_signs: yes, onset_hours: ">24"}
  E: {partial_stroke_signs: yes, onset_hours: unknown}
  F: {strong_stroke_signs: yes, onset_hours: "<24"}
  H: {strong_stroke_signs: yes, onset_hours: ">24"}
  I: {strong_stroke_signs: yes, onset_hours: unknown}
  J: {clear_stroke_signs: yes, onset_hours: "<24"}
  K: {clear_stroke_signs: yes, onset_hours: ">24"}
  M: {clear_stroke_signs: yes, onset_hours: unknown}
  X: {no_stroke_signs: yes, onset_hours: "<24"}
  Y: {no_stroke_signs: yes, onset_hours: ">24"}
  Z: {no_stroke_signs: yes, onset_hours: unknown}
  L: {stroke_untested: yes, onset_hours: "<24"}
  G: {stroke_untested: yes, onset_hours: ">24"}
  U: {stroke_untested: yes, onset_hours: unknown}
