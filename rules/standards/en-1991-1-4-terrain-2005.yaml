format: 1
kind: module
id: en-1991-1-4-terrain
title: EN 1991-1-4, Wind actions, recommended terrain values
edition: "2005"
include: [en-1991-1-4]
source: Transcription in xcfem/xc (GitHub)
basis: secondary
group: Wind
rules:
  terrain:
    title: Terrain category
    input:
      choices: {"0": Sea or open coast, I: Lakes or flat land, II: Low vegetation, III: Suburban terrain, IV: City terrain}

  terrains:
    title: Terrain parameters
    stand_in: Terrain parameters are the recommended values of EN 1991-1-4, not those of a national annex.
    table:
      by: [terrain]
      columns:
        roughness_length: {title: Roughness length, symbol: z_0, unit: m}
        lowest_wind_height: {title: Minimum height, symbol: z_min, unit: m}
      rows:
        "0": [0.003, 1]
        I: [0.01, 1]
        II: [0.05, 2]
        III: [0.3, 5]
        IV: [1, 10]

  air_density:
    title: Air density
    symbol: ρ
    value: 1.25 kg/m3

  terrain_factor:
    title: Terrain factor
    symbol: k_r
    formula: 0.19 * (roughness_length / 0.05[m])^0.07
    examples:
      - {given: {terrain: III}, expect: 0.2154, source: Worked from the formula}

  profile_logarithm:
    title: Logarithmic profile term
    symbol: l_z
    formula: >-
      ln(max(height_above_ground, lowest_wind_height) / roughness_length)
      if height_above_ground <= 200[m] else undetermined("the method ends at a height of 200 m")
    examples:
      - {given: {terrain: II, height_above_ground: 20 m}, expect: 5.991, source: Worked from the formula}
      - {given: {terrain: II, height_above_ground: 201 m}, expect: undetermined, source: "Transcription in xcfem/xc (GitHub)"}

  mean_speed:
    title: Mean wind velocity
    symbol: v_m
    unit: m/s
    formula: terrain_factor * profile_logarithm * basic_speed
    examples:
      - given: {terrain: II, height_above_ground: 20 m, wind_speed: 25 m/s}
        expect: 28.46 m/s
        source: Worked from the formula

  peak_velocity_pressure:
    title: Peak velocity pressure
    symbol: q_p
    unit: kN/m2
    formula: (1 + 7 / profile_logarithm) * air_density * mean_speed^2 / 2
    examples:
      - given: {terrain: II, height_above_ground: 20 m, wind_speed: 25 m/s}
        expect: 1.098 kN/m2
        source: Worked from the formula

headings:
  terrain: [Terrain category, Terrein, Terreincategorie, Geländekategorie, Catégorie de terrain]
