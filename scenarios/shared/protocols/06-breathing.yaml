number: 6
codes:
  6E01: {ineffective_breathing: yes}
  6D01: {alert: no}
  6D02: {speaking: snatches}
  6D03: {color_change: yes}
  6D04: {clammy: yes}
  6D05: {tracheostomy: yes, abnormal_breathing: yes}
  6C01: {abnormal_breathing: yes}
  6C02: {tracheostomy: yes, breathing_quality: normal}
