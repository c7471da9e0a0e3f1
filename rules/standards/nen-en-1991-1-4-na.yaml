format: 1
kind: module
id: nen-en-1991-1-4-na
title: Dutch national annex to EN 1991-1-4, Wind actions
edition: undated
since: "0.2"
note: The source names no edition.
include: [en-1991-1-4-terrain]
source: Transcription in OpenAEC-Foundation/Open-Calculations-Studio (GitHub)
basis: secondary
group: Wind
form:
  labels:
    wind_area: Wind zone (the annex's map decides)
  # The places are those of figure NB.1, as an open transcription on GitHub describes it.
  choices:
    wind_area:
      I: roughly northern Noord-Holland and the Wadden Islands
      II: roughly the rest of the coastal provinces, and Flevoland
      III: roughly the other inland provinces
    terrain: {"0": Sea or coast, I: Not in the annex; taken as 0, II: Open country, III: Built-up area, IV: Not in the annex; taken as III}
needs:
  wind_pressure: {title: Net wind pressure (characteristic), unit: kN/m2}
rules:
  wind_area:
    title: Wind zone on national map
    note: Give this and the other site data, in place of wind_pressure.
    input:
      choices_from: area_speed

  area_speed:
    title: Basic wind velocity by wind zone
    symbol: v_b,0
    unit: m/s
    table:
      by: [wind_area]
      rows: {I: 29.5, II: 27.0, III: 24.5}

  wind_area_speed:
    title: Basic wind velocity of the wind zone
    symbol: v_b,0
    replaces: true
    formula: area_speed if given(wind_area) else not_applicable

  low_wind_speed:
    title: Minimum basic wind velocity
    for: barrier
    when: given(wind_speed) and not given(wind_pressure)
    require: wind_speed >= 24.5[m/s]
    message: The basic wind velocity given is below the Dutch minimum of 24.5 m/s.

  terrains:
    title: Terrain parameters (0 coast, II open, III built-up)
    replaces: true
    table:
      by: [terrain]
      columns:
        roughness_length: {title: Roughness length, symbol: z_0, unit: m}
        lowest_wind_height: {title: Minimum height, symbol: z_min, unit: m}
      rows:
        "0, I": [0.005, 1]
        II: [0.2, 4]
        III, IV: [0.5, 7]
      sources:
        - rows: [I, IV]
          basis: assumption
          source: The annex has no such terrain, so the next smoother one is taken

headings:
  wind_area: [Wind zone, Wind region, Windgebied]
