format: 1
kind: module
id: glass-catalogue
title: Glass build-ups
source: Trade make-ups; the last figure of a laminate counts the foils of 0.38 mm in each interlayer
basis: derived
group: Glass
rules:
  makeup:
    title: Glass build-up
    note: For any other glass give ply_1, ply_2, ply_3 and interlayer_thickness.
    sizing:
      family: [plies, interlayer_family]
      mass: glass_mass
      lapses: [impact_certificate]
      caution: Check that the clamps or the channel take the new build-up.
    input:
      choices_from: glass_catalogue
      order_by: catalogue_mass
      excludes: [ply_1, ply_2, ply_3, interlayer_thickness]
      # On the right, a, b and c are the plies and n counts the foils in each interlayer.
      aliases:
        # Short codes: 15 mm, 44.2, 44/2, 666.4
        "{a} [mm]": "{a}"
        "[VSG] {a}{b}[.|/|-]{n} [PVB|SGP|EVA|]": "{a}.{b}.{n}"
        "[VSG] {a}.{b}.{n} [PVB|SGP|EVA|]": "{a}.{b}.{n}"
        "[VSG] {a}{b}{c}[.|/|-]{n} [PVB|SGP|EVA|]": "{a}.{b}.{c}.{n}"
        "[VSG] {a}.{b}.{c}.{n} [PVB|SGP|EVA|]": "{a}.{b}.{c}.{n}"

        # Layer by layer: 10/1.52/10, 10+1.52PVB+10
        "{a} [/|+] {0.38 * n} [PVB|SGP|EVA|] [/|+] {b} [mm]": "{a}.{b}.{n}"
        "{a} mm [/|+] {0.38 * n} mm [PVB|SGP|EVA|] [/|+] {b} mm": "{a}.{b}.{n}"
        "{a} [/|+] 1.5 [PVB|SGP|EVA|] [/|+] {b} [mm]": "{a}.{b}.4"
        "{a} [/|+] {0.38 * n} [PVB|SGP|EVA|] [/|+] {b} [/|+] {0.38 * n} [PVB|SGP|EVA|] [/|+] {c} [mm]":
          "{a}.{b}.{c}.{n}"

        # Overall thickness: 21.52, or 21.5. A whole number is always a single ply.
        "{a + b + 0.38 * n} [mm]": "{a}.{b}.{n}"
        "{a + b + 0.8} [mm]": "{a}.{b}.2"
        "{a + b + 1.5} [mm]": "{a}.{b}.4"
        "{a + b + c + 2 * 0.38 * n} [mm]": "{a}.{b}.{c}.{n}"

        # In words. A treatment or an interlayer that is named must agree with its own input.
        "[ESG|ESG-H|TVG|float|gehard|trempé] {a} [mm]": "{a}"
        "{a} [mm] [toughened|tempered|annealed|float|ESG|ESG-H|TVG|gehard|trempé]": "{a}"
        "[VSG|VSG ESG|VSG TVG|VSG aus ESG|VSG aus TVG|gelaagd|feuilleté] {a + b + 0.38 * n} [mm]": "{a}.{b}.{n}"
        "VSG {a + b + 0.8} [mm]": "{a}.{b}.2"
        "VSG {a + b + 1.5} [mm]": "{a}.{b}.4"
        "VSG {a + b + c + 2 * 0.38 * n} [mm]": "{a}.{b}.{c}.{n}"
        "VSG {a + b}[/|-]{n}": "{a}.{b}.{n}"
        "VSG {a}/{0.38 * n}/{b}": "{a}.{b}.{n}"
        "[VSG] 2 x {a} [/|+] {0.38 * n} [PVB|SGP|]": "{a}.{a}.{n}"
        "{a + b + 0.38 * n} [mm] [laminated|toughened laminated|VSG|PVB|SGP]": "{a}.{b}.{n}"
        "{a + b + 0.8} [mm] [laminated|toughened laminated|VSG|PVB|SGP]": "{a}.{b}.2"
        "{a + b + 1.5} [mm] [laminated|toughened laminated|VSG|PVB|SGP]": "{a}.{b}.4"
        "[gelaagd|gehard gelaagd|feuilleté|feuilleté trempé] {a}{b}[.|/]{n}": "{a}.{b}.{n}"
        "{a}{b}[.|/]{n} [gelaagd|gehard|gehard gelaagd|feuilleté|trempé|feuilleté trempé|laminated|VSG]": "{a}.{b}.{n}"

        # The plies alone leave the interlayer open, and are refused with the choices.
        "VSG {2 * a} [mm]": ["{a}.{a}.2", "{a}.{a}.4"]
        "[VSG] 2 x {a} [mm]": ["{a}.{a}.2", "{a}.{a}.4"]
        "3 x {a} [mm]": ["{a}.{a}.{a}.2", "{a}.{a}.{a}.4"]
        "{a} [/|+] {b} [mm]": ["{a}.{b}.2", "{a}.{b}.4"]
        "{a} [/|+] {b} [/|+] {c} [mm]": ["{a}.{b}.{c}.2", "{a}.{b}.{c}.4"]

  glass_catalogue:
    title: Build-ups, lightest first
    table:
      by: [makeup]
      columns:
        catalogue_ply_1: {title: Thickness of ply 1, symbol: h_1, unit: mm}
        catalogue_ply_2: {title: Thickness of ply 2, symbol: h_2, unit: mm}
        catalogue_ply_3: {title: Thickness of ply 3, symbol: h_3, unit: mm}
        catalogue_interlayer: {title: Thickness of each interlayer, symbol: h_v, unit: mm}
      rows:
        6: [6, 0, 0, 0]
        8: [8, 0, 0, 0]
        10: [10, 0, 0, 0]
        5.5.2: [5, 5, 0, 0.76]
        5.5.4: [5, 5, 0, 1.52]
        12: [12, 0, 0, 0]
        6.6.2: [6, 6, 0, 0.76]
        6.6.4: [6, 6, 0, 1.52]
        15: [15, 0, 0, 0]
        8.8.2: [8, 8, 0, 0.76]
        8.8.4: [8, 8, 0, 1.52]
        19: [19, 0, 0, 0]
        6.6.6.4: [6, 6, 6, 1.52]
        10.10.2: [10, 10, 0, 0.76]
        10.10.4: [10, 10, 0, 1.52]
        12.12.2: [12, 12, 0, 0.76]
        12.12.4: [12, 12, 0, 1.52]
        8.8.8.4: [8, 8, 8, 1.52]
        15.15.2: [15, 15, 0, 0.76]
        15.15.4: [15, 15, 0, 1.52]
        10.10.10.4: [10, 10, 10, 1.52]
        12.12.12.4: [12, 12, 12, 1.52]

  catalogue_mass:
    title: Mass per unit area
    unit: kg/m2
    source: Usual densities, used only to rank the make-ups
    basis: assumption
    formula: >-
      2500[kg/m3] * (catalogue_ply_1 + catalogue_ply_2 + catalogue_ply_3)
      + 1100[kg/m3] * catalogue_interlayer * (2 if catalogue_ply_3 > 0 else 1)

headings:
  makeup:
    [Glass, Glazing, Glass spec, Glass type, Glass thickness, Glass thk, Thickness, Build-up, Glass build-up,
     Glass make-up, Glas, Glasopbouw, Opbouw, Glasdikte, Glassoort, Glastype, Beglazing, Samenstelling,
     Glasaufbau, Aufbau, Glasdicke, Glasstärke, Glasart, Verglasung, Verre, Vitrage, Type de verre,
     Composition, Épaisseur verre]
