number: 32
codes:
  32D01: {life_status_questionable: yes}
  32B01: {life_status: moving}
  32B02: {medical_alarm: yes, scene_contact: no}
  32B04: {understood: no}
otherwise: 32B03
