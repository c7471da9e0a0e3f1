format: 1
kind: module
id: en-1991-1-4
title: EN 1991-1-4, Wind actions
edition: "2005"
include: [barrier-code]
source: Transcription in xcfem/xc (GitHub)
basis: secondary
group: Wind
not_covered:
  - {text: Increased wind from orography (hills and cliffs) or tall neighbouring buildings., for: barrier}
needs:
  wind_pressure: {title: Net wind pressure (characteristic), unit: kN/m2}
rules:
  wind_speed:
    title: Basic wind velocity (map value)
    symbol: v_b,0
    unit: m/s
    note: Give this and the other site data, in place of wind_pressure.
    input: {min: 1, max: 100, default: wind_area_speed if applies(wind_area_speed) else required}

  speed_suits_the_area:
    title: Wind velocity consistent with wind zone
    since: "0.2"
    source: Clausebook's caution
    basis: assumption
    when: given(wind_speed) and applies(wind_area_speed)
    require: wind_speed >= wind_area_speed
    message: "Basic wind velocity too low for the wind zone: {wind_speed} given, at least {wind_area_speed} needed."
    note: Remove wind_speed. Or, if it is correct, remove wind_area.

  direction_factor:
    title: Directional factor
    symbol: c_dir
    input: {min: 0.5, max: 1.5, default: 1}

  season_factor:
    title: Season factor
    symbol: c_season
    input: {min: 0.5, max: 1.5, default: 1}

  probability_factor:
    title: Probability factor
    symbol: c_prob
    input: {min: 0.5, max: 1.5, default: 1}

  height_above_ground:
    title: Reference height (barrier top above ground)
    symbol: z
    unit: m
    input: {min: 0.1, max: 1000}

  basic_speed:
    title: Basic wind velocity
    symbol: v_b
    unit: m/s
    source: Balconette calculation JULB1NB070619 (2019)
    basis: published
    formula: wind_speed * direction_factor * season_factor * probability_factor
    examples:
      - given: {wind_speed: 25 m/s, direction_factor: 0.9, season_factor: 0.8, probability_factor: 1.1}
        expect: 19.8 m/s
        source: Worked from the formula

  wind_zone:
    title: Parapet pressure zone (A to D)
    clause: Table 7.9
    note: Zone A is at the free end. Give this in place of pressure_coefficient.
    input: {choices: [A, B, C, D], excludes: [pressure_coefficient]}

  return_corners:
    title: Parapet with return corners
    input: {choices: ["no", "yes"], default: "no"}

  length_to_height:
    title: Parapet length/height ratio
    symbol: l/h
    input: {above: 0, max: 10000}

  tabulated_slenderness:
    title: Length/height ratio for the table
    symbol: λ
    clause: Table 7.9
    wiring: true
    formula: min(max(length_to_height, 3), 10)
    examples:
      - {given: {length_to_height: 25}, expect: 10, source: "Transcription in xcfem/xc (GitHub)"}

  straight_coefficient:
    title: Pressure coefficient without return corners
    symbol: c_p,s
    clause: Table 7.9
    table:
      by: [wind_zone, tabulated_slenderness]
      interpolate: {tabulated_slenderness: linear}
      across: [3, 5, 10]
      rows:
        A: [2.3, 2.9, 3.4]
        B: [1.4, 1.8, 2.1]
        C: [1.2, 1.4, 1.7]
        D: [1.2, 1.2, 1.2]

  cornered_coefficient:
    title: Pressure coefficient with return corners
    symbol: c_p,c
    clause: Table 7.9
    table:
      by: [wind_zone]
      rows: {A: 2.1, B: 1.8, C: 1.4, D: 1.2}

  pressure_coefficient:
    title: Net pressure coefficient
    symbol: c_p
    note: Or give wind_zone.
    input:
      above: 0
      max: 10
      default: >-
        required if not given(wind_zone)
        else cornered_coefficient if return_corners == "yes"
        else straight_coefficient
    examples:
      - {given: {wind_zone: A, length_to_height: 5}, expect: 2.9, source: "Transcription in xcfem/xc (GitHub)"}

  low_pressure_coefficient:
    title: Low pressure coefficient
    clause: Table 7.9
    for: barrier
    when: >-
      (given(wind_speed) or applies(wind_area_speed)) and not given(wind_pressure)
      and pressure_coefficient < 1.2
    advice: The net pressure coefficient given is below the range of 1.2 to 3.4 for free-standing parapets.

  pressure_is_net:
    title: Net wind pressure without a coefficient
    since: "0.2"
    for: barrier
    source: Clausebook's caution; the pressure may have been meant as a peak pressure
    basis: assumption
    when: given(wind_pressure)
    require: not (given(pressure_coefficient) or given(wind_zone))
    message: >-
      A pressure coefficient or parapet zone is given, but the wind pressure of {wind_pressure} is taken as
      already net.
    note: >-
      Include the coefficient in wind_pressure, and remove pressure_coefficient and wind_zone. Or remove
      wind_pressure, and give the site data.

headings:
  height_above_ground:
    [Height above GL, Building height, Reference height, Gebouwhoogte, Referentiehoogte,
     Hoogte boven maaiveld, Gebäudehöhe, Bezugshöhe, Höhe über Gelände, Hauteur de référence]
  wind_speed: [Wind, Wind velocity, Basic wind speed, Windsnelheid, Windgeschwindigkeit, Vitesse du vent]
  wind_zone: [Pressure zone, Windzone, Zone de vent]
