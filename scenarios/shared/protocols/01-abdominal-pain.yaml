number: 1
codes:
  1D01: {alert: no}
  1D02: {color_change: yes, age: ">50"}
  1C01: {suspected_aneurysm: yes, age: ">50"}
  1C02: {aneurysm: yes}
  1C03: {faint: yes, age: ">50"}
  1C04: {sex: female, age: 12..50, faint: yes}
  1C05: {sex: male, age: ">35", pain_site: upper}
  1C06: {sex: female, age: ">45", pain_site: upper}
  1A01: {abdominal_pain: yes, pain_site: [upper, lower, unknown]}
  1A02: {sex: male, pain_site: groin}
