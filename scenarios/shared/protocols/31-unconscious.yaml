number: 31
codes:
  31E01: {ineffective_breathing: yes, found_on_checking: no}
  31D01: {conscious: no, ineffective_breathing: yes}
  31D02: {conscious: no, abnormal_breathing: yes}
  31D03: {conscious: no, breathing_quality: normal}
  31D04: {alert: no}
  31D05: {color_change: yes}
  31C01: {alert: yes, abnormal_breathing: yes}
  31C02: {faint: yes, alert: yes, age: ">35", heart_history: [heart_attack, angina, other]}
  31C03: {sex: female, age: 12..50, abdominal_pain: yes}
  31A01: {faint: yes, alert: yes, age: ">35", heart_history: none}
  31A02: {faint: yes, alert: yes, age: "<35", heart_history: [heart_attack, angina, other]}
  31A03: {faint: yes, alert: yes, age: "<35", heart_history: none}
