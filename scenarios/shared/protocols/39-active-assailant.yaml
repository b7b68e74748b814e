number: 39
codes:
  39E01: {active_shooter: yes}
