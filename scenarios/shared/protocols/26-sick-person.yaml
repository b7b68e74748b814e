number: 26
codes:
  26D01: {alert: no}
  26C01: {altered: yes}
  26C02: {abnormal_breathing: yes}
  26C03: {rare_condition: sickle_cell}
  26C04: {rare_condition: dysreflexia}
  26C05: {rare_condition: adrenal}
  26A01: [{illness: unwell, priority_symptoms: no}, {general_complaint: yes, priority_symptoms: no}]
  26A02: {general_complaint: yes, priority_symptoms: no}
  26O02: {small_complaint: yes, priority_symptoms: no}
  26O04: {illness: sleepless, priority_symptoms: no}
  26O09: {illness: stuck_ring, priority_symptoms: no}
otherwise: 26B01
groups:
  - codes: [26A02, 26A03, 26A04, 26A05, 26A06, 26A07, 26A08, 26A09, 26A10, 26A11, 26A12]
    because: The table gives 26A02 to 26A12 one descriptor, so any of them is accepted.
  - codes: [26O02, 26O01, 26O03, 26O05, 26O06, 26O07, 26O08, 26O10, 26O11, 26O12, 26O13,
            26O14, 26O15, 26O16, 26O17, 26O18, 26O19, 26O20, 26O21, 26O22, 26O23, 26O24, 26O25, 26O26, 26O27, 26O28]
    because: The table describes only 26Ω04 and 26Ω09, so any other 26Ω code is accepted.
