number: 14
codes:
  14E01: {water: out, arrest: yes}
  14E02: {water: under, open_water: no, recent: yes}
  14D01: {conscious: no}
  14D02: {water: under, open_water: yes, recent: yes}
  14D03: {water: stranded}
  14D04: {resuscitated: yes}
  14D05: {alert: no}
  14D06: {injury_area: neck}
  14C01: {alert: yes, abnormal_breathing: yes}
  14C02: {bends: yes}
  14B01:
    - {alert: yes, breathing_quality: normal, injured: yes}
    - {alert: yes, breathing_quality: normal, water: in}
  14B02: {water: under, onset_hours: ">6"}
  14A01: {alert: yes, breathing_quality: normal, injury_area: none, water: out}
otherwise: 14B03
