title: Fire season
policy: central-california
seat: ambulance-desk
difficulty: medium
briefing: >
  You have the Fresno rural desk during a wildfire. The supervisor is choosing the crews for the fire,
  so give its requests their priorities, and answer the radio.
lesson: >
  A strike team is Priority 10, and a call passed CAD to CAD from Cal Fire is Priority 11. EMS
  helicopters are dispatched on MED-10, and the Fresno rural ambulances on MED-12.
area: Fresno EOA - Rural/Wilderness
units:
  - {name: Medic 72, at: [5, 12], provider: American Ambulance - Kerman}
  - {name: Medic 78, at: [20, 6], provider: American Ambulance - Mid-Mountain}
calls:
  - incident: {at: [24, 4], problem: Strike team, need: strike_team, rural: yes}
    place: {address: 33000 Granite Camp Road, cross_street: Lodge Road, city: Auberry}
    caller: {name: Reed Calloway, phone: 559-555-0105, voice: man, manner: professional, called: Coordinator}
    opening: This is the regional disaster medical coordinator, with a resource order.
    lines:
      ask_what_happened: We need an ambulance strike team, five units and a leader, at the fire's base camp tomorrow morning.
  - incident: {at: [27, 8], problem: Call from Cal Fire's CAD, need: cal_fire, rural: yes}
    place: {address: 41200 Ridge Saddle Road, cross_street: Tollhouse Grade, city: Tollhouse}
    caller: {name: Jill Marden, phone: 559-555-0106, manner: professional, called: Cal Fire}
    opening: Cal Fire dispatch, making sure that you got our incident.
    lines:
      ask_what_happened: We've just sent it to you, CAD to CAD. It's a spot fire with no patients so far, and it needs to be on your board.
  - request: {about: 1, asks: channel, provider: Skylife}
    caller: {name: Drew Hanlon, phone: 559-555-0107, voice: man, line: radio, manner: professional, called: Skylife}
    opening: Dispatch, this is the Skylife helicopter, repositioning to the base camp. Which channel do you dispatch us on?
  - request: {about: 1, asks: channel, provider: American Ambulance - Shaver Lake}
    caller: {name: Tori Beck, phone: 559-555-0108, line: radio, manner: professional, called: Shaver Lake crew}
    opening: American Ambulance, Shaver Lake. We have a loaner radio for the strike team. What's our usual dispatch channel?
