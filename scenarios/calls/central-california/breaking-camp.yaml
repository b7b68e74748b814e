title: Breaking camp
policy: central-california
seat: ambulance-desk
difficulty: easy
briefing: An ambulance strike team is being released. Each crew calls you for the channel to use back home.
lesson: >
  Attachment A gives each provider and area its channel. Madera County is on MED-14, Kings County on
  MED-15, and the eastern Fresno County providers on MED-16. Coalinga Ambulance shares the Kings County
  channel.
area: Fresno EOA - Rural/Wilderness
units:
  - {name: Medic 78, at: [20, 6], provider: American Ambulance - Mid-Mountain}
calls:
  - incident: {at: [24, 4], problem: Strike team being released, priority: 10, rural: yes}
    place: {address: 33000 Granite Camp Road, city: Auberry}
  - request: {about: 1, asks: channel, provider: Pistoresi Ambulance}
    caller: {name: Nick Serra, phone: 559-555-0109, voice: man, line: radio, manner: professional, called: Pistoresi crew}
    opening: Dispatch, Pistoresi Ambulance, released and back in Madera County. Which channel do we go to?
  - request: {about: 1, asks: channel, provider: Coalinga Ambulance}
    caller: {name: Abby Frost, phone: 559-555-0110, line: radio, manner: professional, called: Coalinga crew}
    opening: Coalinga Ambulance, released and heading home. What's our dispatch channel?
  - request: {about: 1, asks: channel, provider: Selma Ambulance}
    caller: {name: Raj Gill, phone: 559-555-0111, voice: man, line: radio, manner: professional, called: Selma crew}
    opening: Selma Ambulance, clear of the strike team and back in our own area. Which channel?
  - request: {about: 1, asks: channel, provider: Fresno EOA - Metropolitan}
    caller: {name: Cleo Ward, phone: 559-555-0112, line: radio, manner: professional, called: Metro crew}
    opening: This is the Fresno metro unit from the strike team, back in the metropolitan area. Which channel do you want us on?
