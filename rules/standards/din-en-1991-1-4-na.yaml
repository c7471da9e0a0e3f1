format: 1
kind: module
id: din-en-1991-1-4-na
title: German national annex to EN 1991-1-4, Wind actions
edition: undated
since: "0.2"
note: The sources name no edition.
include: [en-1991-1-4-terrain]
source: Several open transcriptions, which agree
basis: secondary
group: Wind
not_covered:
  - {text: Wind on the North Sea islands., for: barrier}
form:
  labels:
    wind_area: Wind zone (the annex's map decides)
  # The places are from porotect.de and a published list of the zones by district.
  choices:
    wind_area:
      "1": roughly the south and parts of the centre
      "2": roughly the centre, and parts of the Alpine foreland
      "3": roughly the north
      "4": roughly the North Sea and Baltic coasts and islands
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
      rows: {"1": 22.5, "2": 25.0, "3": 27.5, "4": 30.0}

  wind_area_speed:
    title: Basic wind velocity of the wind zone
    symbol: v_b,0
    replaces: true
    formula: area_speed if given(wind_area) else not_applicable

  low_wind_speed:
    title: Minimum basic wind velocity
    for: barrier
    when: given(wind_speed) and not given(wind_pressure)
    require: wind_speed >= 22.5[m/s]
    message: The basic wind velocity given is below the German minimum of 22.5 m/s.

  wind_profile:
    title: Wind profile
    note: >-
      If only a terrain category is given, the greater of the Eurocode's pressure and the inland profile's is
      used.
    input:
      default: inland
      choices: {inland: Inland wind profile, coast: Coastal or Baltic island wind profile}

  is_beside_open_water:
    title: Annex terrain category I (includes open sea)
    since: "0.3"
    formula: given(terrain) and terrain in ("0", "I")
    examples:
      - {given: {terrain: I}, expect: "yes", source: Worked from the formula}

  no_category_0:
    title: Terrain category 0 not in the annex
    since: "0.3"
    for: barrier
    when: given(terrain) and terrain == "0" and not given(wind_pressure)
    advice: >-
      The German annex has no terrain category 0, and counts the open sea as I. The Eurocode's higher pressure
      for category 0 is used.

  terrain_not_used:
    title: Both terrain category and wind profile given
    since: "0.3"
    for: barrier
    when: given(wind_profile) and given(terrain) and not is_beside_open_water and not given(wind_pressure)
    advice: The wind profile is used, not the terrain category. Remove wind_profile to use the greater of the two.

  profile_suits_the_terrain:
    title: Wind profile consistent with terrain
    source: Clausebook's caution
    basis: assumption
    when: given(wind_profile) and is_beside_open_water
    require: wind_profile == "coast"
    message: "Inland wind profile not valid at sea, on the open coast or by a lake: the coastal profile is needed."
    note: Set wind_profile to coast, or remove it.

  basic_velocity_pressure:
    title: Basic velocity pressure
    symbol: q_b
    unit: kN/m2
    formula: air_density * basic_speed^2 / 2
    examples:
      - {given: {wind_speed: 25 m/s}, expect: 0.39 kN/m2, source: Worked from the formula}

  inland_factor:
    title: Exposure factor, inland
    symbol: c_e
    clause: NA.B.3
    cases:
      - {when: "height_above_ground <= 7[m]", then: 1.5}
      - {when: "height_above_ground <= 50[m]", then: "1.7 * (height_above_ground / 10[m])^0.37"}
      - {when: "height_above_ground <= 300[m]", then: "2.1 * (height_above_ground / 10[m])^0.24"}
      - otherwise: undetermined("the profile ends at a height of 300 m")
    examples:
      - {given: {height_above_ground: 40 m}, expect: 2.839, source: Worked from the formula}

  coast_factor:
    title: Exposure factor, coastal
    symbol: c_e
    clause: NA.B.3
    cases:
      - {when: "height_above_ground <= 4[m]", then: 1.8}
      - {when: "height_above_ground <= 50[m]", then: "2.3 * (height_above_ground / 10[m])^0.27"}
      - {when: "height_above_ground <= 300[m]", then: "2.6 * (height_above_ground / 10[m])^0.19"}
      - otherwise: undetermined("the profile ends at a height of 300 m")
    examples:
      - {given: {height_above_ground: 100 m}, expect: 4.027, source: Worked from the formula}

  profile_pressure:
    title: Peak velocity pressure by wind profile
    symbol: q_p,p
    unit: kN/m2
    cases:
      - {when: wind_profile == "coast", then: coast_factor * basic_velocity_pressure}
      - otherwise: inland_factor * basic_velocity_pressure
    examples:
      - {given: {wind_speed: 25 m/s, height_above_ground: 5 m}, expect: 0.586 kN/m2, source: Worked from the formula}

  terrain_pressure:
    title: Peak velocity pressure by Eurocode terrain
    symbol: q_p,t
    unit: kN/m2
    source: Transcription in xcfem/xc (GitHub)
    when: not given(wind_profile) or is_beside_open_water
    note: Applies if no wind profile is given, or beside open water.
    formula: (1 + 7 / profile_logarithm) * air_density * mean_speed^2 / 2
    examples:
      - given: {terrain: II, height_above_ground: 20 m, wind_speed: 25 m/s}
        expect: 1.098 kN/m2
        source: Worked from the formula

  altitude:
    title: Site altitude
    symbol: A
    unit: m
    note: Has an effect only above 800 m.
    input: {min: 0, max: 3000, default: 0, assumed: true}

  altitude_factor:
    title: Altitude factor
    symbol: c_alt
    formula: max(0.2 + altitude / 1000[m], 1)
    examples:
      - {given: {altitude: 1000 m}, expect: 1.2, source: Worked from the formula}

  high_site:
    title: Site above 1100 m
    since: "0.3"
    for: barrier
    source: Recalled from the annex; no source was opened
    basis: unconfirmed
    when: given(altitude) and altitude > 1100[m] and not given(wind_pressure)
    advice: >-
      The altitude factor is valid only up to 1100 m, and has been extrapolated. A higher site, or one on a
      ridge or summit, needs a site-specific wind study. Give its result as wind_pressure.

  peak_velocity_pressure:
    title: Peak velocity pressure
    symbol: q_p
    unit: kN/m2
    replaces: true
    formula: altitude_factor * max_applicable(profile_pressure, terrain_pressure)
    examples:
      - given: {wind_area: "2", wind_profile: inland, height_above_ground: 40 m}
        expect: 1.109 kN/m2
        source: Worked from the formula

headings:
  wind_area: [Wind zone, Wind region, Windlastzone]
