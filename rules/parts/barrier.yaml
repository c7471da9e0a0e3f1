format: 1
kind: module
id: barrier
title: Barrier height and wind pressure
include: [barrier-code, guarding]
traits: [barrier]
source: The design
basis: derived
group: Occupancy and location
not_covered:
  - The supporting structure, and anchorage in any material other than concrete.
  - Fire and durability.
  - {text: Vertical loads on the top edge of the glass., for: [free-standing-glass, frameless-juliet]}
summary:
  Design basis:
    Occupancy: ["{use}", "{young_children}"]
    Barrier: ["{barrier_height} high", "fall height {drop_height}", "largest gap {largest_gap}", "{on_stairs}", "{at_window}"]
    Imposed loads:
      - "line load {line_load}"
      - "UDL on infill {infill_load}"
      - "point load {point_load}"
      - "point load on the rail {rail_point_load}"
      - "long-term point load {sustained_load}"
    Wind:
      - "net pressure {wind_pressure}"
      - "wind zone {wind_area}"
      - "basic wind velocity {wind_speed}"
      - "reference height {height_above_ground}"
      - "peak velocity pressure {peak_velocity_pressure}"
      - "pressure coefficient {pressure_coefficient}"
    Factors, limits:
      - "partial factor on loads {load_factor}"
      - "fixing factor {fixing_factor}"
      - "deflection limit {deflection_limit}"
axes: >-
  x runs along the barrier, y across it and z upwards. Horizontal loads act along y, in the worse
  direction, and moments turn about x. Tension acts along an anchor and shear across it. Each force
  is the greatest magnitude of its load cases. Anchor forces include the fixing factor.
needs:
  minimum_height: {title: Minimum barrier height, unit: mm}
  wind_speed: {title: Basic wind velocity (map value), unit: m/s}
  pressure_coefficient: {title: Net pressure coefficient, unit: 1}
  peak_velocity_pressure: {title: Peak velocity pressure, unit: kN/m2}
rules:
  barrier_height:
    title: Barrier height above floor
    symbol: H
    unit: mm
    input: {min: 300 mm, max: 3 m, descriptive: true}

  guarding_height:
    title: Barrier height
    utilisation: false
    source: The ruleset's least height
    check: minimum_height <= barrier_height

  line_level:
    title: Level of line load above floor
    symbol: H_q
    unit: mm
    since: "0.2"
    source: The ruleset's levels
    cases:
      - {when: applies(fixed_line_level), then: fixed_line_level}
      - otherwise: min_applicable(barrier_height, highest_line_level)

  usual_upstand:
    title: Maximum assumed upstand
    since: "0.2"
    source: Clausebook's assumption; more than a profile and a kerb must be stated
    basis: assumption
    value: 250 mm

  profile_upstand:
    title: Maximum upstand assumed without a warning
    since: "0.3"
    source: Clausebook's assumption; a profile alone stands no higher
    basis: assumption
    value: 150 mm

  site_is_given:
    title: Site wind data given
    since: "0.2"
    formula: given(wind_speed) or applies(wind_area_speed)

  wind_pressure:
    title: Net wind pressure (characteristic)
    symbol: w_k
    unit: kN/m2
    group: Wind
    source: Peak velocity pressure times the net pressure coefficient
    note: Give 0 kN/m2 indoors. Or give wind_speed and the other site data instead.
    input:
      min: 0
      max: 20
      default: pressure_coefficient * peak_velocity_pressure if site_is_given else required

  wind_is_in_its_unit:
    title: Wind pressure of a credible size
    since: "0.3"
    source: Clausebook's caution; 0.02 kN/m2 is a thousandth of the most that may be given
    basis: assumption
    when: given(wind_pressure)
    require: wind_pressure == 0 or wind_pressure > 0.02[kN/m2]
    note: Check the unit, since 1 kN/m2 is 1000 Pa. Give 0 kN/m2 if there is no wind.

  glass_wind_pressure:
    title: Wind pressure on glass
    symbol: w_g
    unit: kN/m2
    since: "0.2"
    source: The wind, or the ruleset's least pressure
    formula: max_applicable(wind_pressure, least_glass_pressure)

  site_not_used:
    title: Both wind pressure and site data given
    when: given(wind_pressure) and site_is_given
    advice: The given wind pressure is used, not the site wind data. Remove wind_pressure to use the site data.

headings:
  barrier_height:
    [H, Ht, Height, Hoogte, Höhe, Hoehe, Hauteur, Barrier height, Balustrade height, Guarding height,
     Handrail height, Rail height, Overall height, Height above FFL, Height AFFL, Beschermingshoogte,
     Hekhoogte, Leuninghoogte, Geländerhöhe, Holmhöhe, Hauteur de protection, Hauteur garde-corps]
  wind_pressure:
    [Wind, Wind load, Wind pressure, Winddruk, Windbelasting, Windlast, Winddruck, Vent, Pression du vent,
     Charge de vent]
