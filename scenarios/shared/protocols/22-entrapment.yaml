number: 22
codes:
  22D01: {trapped: pinned}
  22D02: {trapped: trench}
  22D03: {trapped: structure}
  22D04: {trapped: confined}
  22D05: {trapped: terrain}
  22D06: {trapped: slide}
  22B01: {trapped: freed, injury_area: unknown}
  22B02: {peripheral_entrapment: yes}
  22A01: {trapped: freed, injury_area: none}
otherwise: 22B03
suffixes:
  X: {height: above, patient_count: ">=2"}
  Y: {height: below, patient_count: ">=2"}
  A: {height: above, patient_count: &one ["<2", unknown]}
  B: {height: below, patient_count: *one}
  M: {height: [ground, unknown], patient_count: ">=2"}
