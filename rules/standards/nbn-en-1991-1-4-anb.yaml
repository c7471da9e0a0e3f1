format: 1
kind: module
id: nbn-en-1991-1-4-anb
title: Belgian national annex to EN 1991-1-4, Wind actions
edition: undated
since: "0.2"
note: The source names no edition. The annex has 23 to 26 m/s, with the Eurocode's terrains.
include: [en-1991-1-4-terrain]
source: Third-party summaries of the annex
basis: secondary
not_covered:
  - text: The turbulence factor of the Belgian wind annex, which was not found. The value used, 1, is conservative.
    for: barrier
needs:
  wind_pressure: {title: Net wind pressure (characteristic), unit: kN/m2}
rules:
  low_wind_speed:
    title: Minimum basic wind velocity
    for: barrier
    when: given(wind_speed) and not given(wind_pressure)
    require: wind_speed >= 23[m/s]
    message: The basic wind velocity given is below the Belgian minimum of 23 m/s.
