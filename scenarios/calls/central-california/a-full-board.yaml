title: A full board
policy: central-california
seat: ambulance-desk
difficulty: medium
briefing: You take over the Fresno metropolitan desk with four calls running.
lesson: >
  Units may be cancelled for a closer unit, for a false address, when public safety on scene finds no
  patient, and when the user of a medical alarm says that none is needed. None of these obliges you
  to cancel. If you do cancel for a closer unit, make sure that it is on the call.
area: Fresno EOA - Metropolitan
units:
  - {name: Medic 11, at: [1, 17], status: enroute, call: 1}
  - {name: Medic 13, at: [13, 17], status: enroute, call: 2}
  - {name: Medic 15, at: [20, 17], status: enroute, call: 3}
  - {name: Medic 17, at: [29, 17], status: enroute, call: 4}
  - {name: Medic 29, at: [3, 3]}
calls:
  - incident: {at: [2, 4], problem: Wrist injury, priority: 3}
    place: {address: 505 Zinfandel Street, city: Fresno}
  - incident: {at: [15, 4], problem: Medical alarm, priority: 3}
    place: {address: 28 Camellia Court, city: Fresno}
  - incident: {at: [22, 4], problem: Man lying on a lawn, priority: 3}
    place: {address: 1900 Boxcar Avenue, city: Fresno}
  - incident: {at: [28, 4], problem: Sick person, priority: 3}
    place: {address: 9999 Almond Hull Road, city: Clovis}
  - request: {about: 1, asks: cancel, by: closer_unit}
    caller: {name: Jo Pruitt, phone: 559-555-0165, line: radio, manner: professional, called: Medic 29}
    opening: Dispatch, Medic 29. We've just come clear, around the corner from 505 Zinfandel. Give us that one, and you can cancel Medic 11.
  - request: {about: 2, asks: cancel, by: alarm_user}
    caller: {name: Edith Crane, phone: 559-555-0166, voice: older woman, manner: elderly, is_patient: yes}
    opening: This is Mrs. Crane at 28 Camellia Court. The alarm people put me through. I leaned on my button by mistake, and I don't need an ambulance.
  - request: {about: 3, asks: cancel, by: public_safety_on_scene}
    caller: {name: Walt Ybarra, phone: 559-555-0167, voice: man, line: radio, manner: professional, called: Officer}
    opening: Fresno Police, on scene at 1900 Boxcar. Your man on the lawn is a Halloween dummy. There's no patient, you can cancel.
  - request: {about: 4, asks: cancel, by: fraudulent_address}
    caller: {name: Pat Lindqvist, phone: 559-555-0144, manner: professional, called: Police dispatcher}
    opening: Police dispatch, about 9999 Almond Hull Road. There's no such address. We traced the call to some kids, and they admit they made it up.
