format: 1
kind: module
id: nen-en-1990-na
title: Dutch national annex to EN 1990
edition: undated
note: The source names no edition.
include: [en-1990]
source: Transcription in OpenAEC-Foundation/Open-Calculations-Studio (GitHub)
basis: secondary
group: Occupancy and location
summary:
  Design basis:
    Factors, limits: ["consequence class {consequence_class}"]
rules:
  consequence_class:
    title: Consequence class
    input: {choices: [CC1, CC2, CC3], default: CC2}

  load_factor:
    title: Partial factor for variable actions
    symbol: γ_Q
    replaces: true
    table:
      by: [consequence_class]
      rows: {CC1: 1.35, CC2: 1.5, CC3: 1.65}

headings:
  consequence_class: [CC, Gevolgklasse, Schadensfolgeklasse, Classe de conséquences]
