format: 1
kind: module
id: anchors
title: Anchors with a European Technical Assessment
since: "0.3"
note: >-
  The figures are characteristic, for cracked C20/25, and are used unchanged in stronger concrete.
  No approval was read at first hand. A figure that no source gave is not-covered, and stays an input.
source: The approvals, as transcribed in fabian-boettinger/bemessungstool (GitHub)
basis: secondary
group: Anchors
rules:
  anchor:
    title: Anchor product
    note: From the catalogue. Or give anchor_kind, diameter, embedment_depth and the values from the ETA.
    sizing:
      family: [catalogue_approval]
      lapses:
        [installation_factor, characteristic_steel_tension, characteristic_steel_shear, characteristic_bending,
         characteristic_pull_out, bond_strength, uncracked_bond_strength, pry_out_factor, shear_length,
         splitting_edge_distance, least_spacing, least_edge_distance, least_thickness, basic_splitting, stress_area]
      caution: Check that the approval allows the embedment depth, and that the plate's holes take the new size.
    input:
      choices_from: anchor_catalogue
      order_by: catalogue_diameter
      aliases:
        "[Hilti] HST3 M{a}": hst3-m{a}
        "[Würth|Wuerth|Wurth] W-FAZ M{a}": w-faz-m{a}
        "[Hilti] [HIT-]HY 200 V3 M{a}": hit-hy-200-v3-m{a}

  anchor_catalogue:
    title: Carbon steel expansion anchors, and a bonded anchor
    when: given(anchor)
    table:
      by: [anchor]
      columns:
        catalogue_approval: {title: ETA number and date}
        catalogue_anchor_kind: {title: Anchor type}
        catalogue_diameter: {title: Anchor diameter, symbol: d, unit: mm}
        catalogue_embedment_depth: {title: Effective embedment depth, symbol: h_ef, unit: mm}
        catalogue_installation_factor: {title: Installation safety factor, symbol: γ_inst}
        catalogue_steel_tension: {title: Steel resistance in tension, symbol: "N_Rk,s", unit: kN}
        catalogue_steel_tension_factor: {title: Partial factor for steel in tension, symbol: "γ_Ms,N"}
        catalogue_steel_shear: {title: Steel resistance in shear, symbol: "V_Rk,s,0", unit: kN}
        catalogue_steel_shear_factor: {title: Partial factor for steel in shear, symbol: "γ_Ms,V"}
        catalogue_steel_bending: {title: Steel resistance in bending, symbol: "M_Rk,s,0", unit: Nm}
        catalogue_pull_out: {title: Pull-out resistance, symbol: "N_Rk,p", unit: kN}
        catalogue_bond_strength: {title: Bond strength in cracked concrete, symbol: "τ_Rk,cr", unit: N/mm2}
        catalogue_uncracked_bond_strength: {title: Bond strength in uncracked concrete, symbol: "τ_Rk,ucr", unit: N/mm2}
        catalogue_pry_out_factor: {title: Pry-out factor, symbol: k_8}
        catalogue_least_spacing: {title: Minimum spacing, symbol: s_min, unit: mm}
        catalogue_least_edge_distance: {title: Minimum edge distance at that spacing, symbol: c_min, unit: mm}
        catalogue_least_thickness: {title: Minimum concrete thickness, symbol: h_min, unit: mm}
        catalogue_splitting_edge_distance: {title: Critical edge distance for splitting, symbol: "c_cr,sp", unit: mm}
      rows:
        # The lines of a row are the anchor, its steel, its hold in concrete, and where it may stand.
        hst3-m8:
          [ETA-98/0001 of 2023-07-20, mechanical, 8, 47, 1.0,
           19.7, 1.4, 13.8, 1.25, 30,
           8, not-applicable, not-applicable, 2.62,
           50, 40, 100, not-covered]
        hst3-m10:
          [ETA-98/0001 of 2023-07-20, mechanical, 10, 60, 1.0,
           32.5, 1.4, 23.6, 1.25, 60,
           15, not-applicable, not-applicable, 2.67,
           80, 45, 120, not-covered]
        hst3-m12:
          [ETA-98/0001 of 2023-07-20, mechanical, 12, 70, 1.0,
           45.1, 1.4, 35.4, 1.25, 105,
           20, not-applicable, not-applicable, 2.78,
           110, 55, 140, not-covered]
        hst3-m16:
          [ETA-98/0001 of 2023-07-20, mechanical, 16, 85, 1.0,
           76.0, 1.4, 55.3, 1.25, 240,
           27, not-applicable, not-applicable, 3.41,
           150, 65, 160, not-covered]
        w-faz-m8:
          [ETA-99/0011 of 2018-10-02, mechanical, 8, 46, 1.0,
           16, 1.53, 12.2, 1.25, not-covered,
           5, not-applicable, not-applicable, 2.4,
           not-covered, not-covered, not-covered, not-covered]
        w-faz-m10:
          [ETA-99/0011 of 2018-10-02, mechanical, 10, 60, 1.0,
           27, 1.53, 20.1, 1.25, not-covered,
           9, not-applicable, not-applicable, 2.4,
           not-covered, not-covered, not-covered, not-covered]
        w-faz-m12:
          [ETA-99/0011 of 2018-10-02, mechanical, 12, 70, 1.0,
           40, 1.5, 30, 1.25, not-covered,
           16, not-applicable, not-applicable, 2.4,
           not-covered, not-covered, not-covered, not-covered]
        w-faz-m16:
          [ETA-99/0011 of 2018-10-02, mechanical, 16, 85, 1.0,
           60, 1.5, 55, 1.25, not-covered,
           25, not-applicable, not-applicable, 2.4,
           not-covered, not-covered, not-covered, not-covered]
        hit-hy-200-v3-m8:
          [ETA-19/0601 of 2025-09-08, bonded, 8, not-applicable, 1.0,
           not-applicable, not-applicable, not-applicable, not-applicable, not-applicable,
           not-applicable, 7.5, 18, not-covered,
           40, 40, not-covered, not-covered]
        hit-hy-200-v3-m10:
          [ETA-19/0601 of 2025-09-08, bonded, 10, not-applicable, 1.0,
           not-applicable, not-applicable, not-applicable, not-applicable, not-applicable,
           not-applicable, 9.4, 18, not-covered,
           50, 45, not-covered, not-covered]
        hit-hy-200-v3-m12:
          [ETA-19/0601 of 2025-09-08, bonded, 12, not-applicable, 1.0,
           not-applicable, not-applicable, not-applicable, not-applicable, not-applicable,
           not-applicable, 9.5, 18, not-covered,
           60, 45, not-covered, not-covered]
        hit-hy-200-v3-m16:
          [ETA-19/0601 of 2025-09-08, bonded, 16, not-applicable, 1.0,
           not-applicable, not-applicable, not-applicable, not-applicable, not-applicable,
           not-applicable, 9.5, 18, not-covered,
           75, 50, not-covered, not-covered]
      sources:
        - rows: [hst3-m8, hst3-m10, hst3-m12, hst3-m16]
          source: Hilti HST3, ETA-98/0001, through fabian-boettinger/bemessungstool (GitHub) and Hilti's handbook of 2020
        - rows: [w-faz-m8, w-faz-m10, w-faz-m12, w-faz-m16]
          source: Würth W-FAZ, ETA-99/0011, through fabian-boettinger/bemessungstool (GitHub)
        - rows: [hit-hy-200-v3-m8, hit-hy-200-v3-m10, hit-hy-200-v3-m12, hit-hy-200-v3-m16]
          source: >-
            Hilti HIT-HY 200 V3, ETA-19/0601, for 24 °C in the long term and 40 °C in the short,
            through fabian-boettinger/bemessungstool and simonhansen8/Befaestning-i-beton (GitHub)

headings:
  anchor: [Anchor, Anchors, Anchor type, Fixing, Fixings, Anker, Ankers, Dübel, Cheville, Chevilles]
