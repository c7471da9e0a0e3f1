format: 1
title: Stored design
project: Format 1
date: 2024-03-31
system: twin-beams
ruleset: stored-office
inputs:
  floor: Hall
  span: 4 000 mm
  section: deep
overrides:
  crowding: {value: "1,5", reason: Stored override}
