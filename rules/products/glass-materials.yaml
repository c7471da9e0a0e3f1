format: 1
kind: module
id: glass-materials
title: Glass and interlayer materials
source: Transcriptions in soleimanarebi/glass-designer and AMcCrone/glass-calc (GitHub)
basis: secondary
group: Glass
rules:
  glass_type:
    title: Glass type
    input:
      choices: [toughened, heat-strengthened, chemically-strengthened, annealed]
      aliases:
        tempered: toughened
        fully tempered: toughened
        FT: toughened
        ESG: toughened
        ESG-H: toughened
        gehard: toughened
        gehard glas: toughened
        trempé: toughened
        toughened laminated: toughened
        laminated toughened: toughened
        heat soaked: toughened
        VSG aus ESG: toughened
        VSG-ESG: toughened
        gehard gelaagd: toughened
        gelaagd gehard: toughened
        feuilleté trempé: toughened
        verre trempé: toughened
        HS: heat-strengthened
        TVG: heat-strengthened
        VSG aus TVG: heat-strengthened
        VSG-TVG: heat-strengthened
        half gehard: heat-strengthened
        halfgehard: heat-strengthened
        thermisch versterkt: heat-strengthened
        durci: heat-strengthened
        semi-trempé: heat-strengthened
        float: annealed
        ann: annealed
        float glass: annealed
        Floatglas: annealed
        VSG aus Float: annealed
        ongehard: annealed
        recuit: annealed
        # A laminate may be of any glass, so these are refused with the choices.
        laminated: [toughened, heat-strengthened, annealed]
        VSG: [toughened, heat-strengthened, annealed]
        gelaagd: [toughened, heat-strengthened, annealed]
        feuilleté: [toughened, heat-strengthened, annealed]

  interlayer:
    title: Interlayer
    input:
      descriptive: true
      choices:
        pvb: Standard PVB
        ionoplast: Ionoplast
        acoustic-pvb: Acoustic PVB
        unclassified: Other interlayer (unclassified)
      aliases:
        SGP: ionoplast
        SG: ionoplast
        SentryGlas: ionoplast
        Sentry Glas: ionoplast
        SentryGlas®: ionoplast
        SentryGlas Plus: ionoplast
        ionomer: ionoplast
        EVA: unclassified
        TPU: unclassified

  glass_surface:
    title: Glass surface
    input:
      choices: [float, patterned, enamelled]
      default: float
      aliases:
        Ornamentglas: patterned
        figuurglas: patterned
        imprimé: patterned
        fritted: enamelled
        emailliert: enamelled
        geëmailleerd: enamelled
        émaillé: enamelled

  sandblasted:
    title: Sandblasted glass
    input: {choices: ["no", "yes"], default: "no"}

  toughening:
    title: Toughening process
    input: {choices: [horizontal, vertical], default: horizontal, descriptive: true}

  edge_finish:
    title: Edge finish
    note: Affects annealed glass only. The default is the weakest.
    input: {choices: [cut, seamed, polished], default: cut, descriptive: true}

  annealed_strength:
    title: Characteristic strength of annealed glass
    symbol: f_g;k
    source: Balconette calculation FJUL21.5LAM150517 (2017)
    basis: published
    value: 45 N/mm2

  prestressed_strength:
    title: Characteristic strength of prestressed glass
    symbol: f_b;k
    unit: N/mm2
    table:
      by: [glass_type, glass_surface]
      across: [float, patterned, enamelled]
      rows:
        toughened: [120, 90, 75]
        heat-strengthened: [70, 55, 45]
        chemically-strengthened: [150, 100, undetermined]
        annealed: [undetermined, undetermined, undetermined]
      sources:
        - rows: [toughened / float]
          basis: published
          source: Balconette calculation FJUL21.5LAM150517 (2017)

  surface_factor:
    title: Surface profile factor
    symbol: k_sp
    table:
      by: [glass_surface, sandblasted]
      across: ["no", "yes"]
      rows:
        float: [1.0, 0.6]
        patterned: [0.75, 0.45]
        enamelled: [1.0, 0.6]
      sources:
        - rows: [float / no]
          basis: published
          source: Balconette calculation FJUL21.5LAM150517 (2017)
        - rows: [enamelled]
          basis: assumption
          source: Clausebook's assumption; enamelled glass is taken as float

  process_factor:
    title: Strengthening factor
    symbol: k_v
    table:
      by: [toughening]
      rows: {horizontal: 1.0, vertical: 0.6}
      sources:
        - rows: [horizontal]
          basis: published
          source: Balconette calculation FJUL21.5LAM150517 (2017)

  edge_factor:
    title: Edge strength factor
    symbol: k_e
    note: Only float glass gains from a worked edge. Enamelled glass is taken as float.
    table:
      by: [glass_surface, edge_finish]
      across: [cut, seamed, polished]
      rows:
        float, enamelled: [0.8, 0.9, 1.0]
        patterned: [0.8, 0.8, 0.8]
    examples:
      - given: {glass_surface: patterned, edge_finish: polished}
        expect: 0.8
        source: Transcription in AMcCrone/glass-calc (GitHub)
      - given: {glass_surface: float, edge_finish: seamed}
        expect: 0.9
        source: Transcription in AMcCrone/glass-calc (GitHub)

  gust_duration:
    title: Gust duration
    symbol: t_g
    source: Clausebook's assumption; it is used only to read an interlayer's shear modulus
    basis: assumption
    value: 3 s

headings:
  glass_type:
    [Glass, Treatment, Heat treatment, Glas, Glassoort, Glastype, Glasart, Vorspannung, Verre, Type de verre,
     Traitement]
  interlayer: [Foil, Interlayer type, Folie, Tussenlaag, Zwischenschicht, Intercalaire]
  edge_finish: [Edges, Edgework, Randafwerking, Kanten, Kantenbearbeitung, Façonnage]
