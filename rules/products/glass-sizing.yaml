format: 1
kind: module
id: glass-sizing
title: Families of glass, for sizing
since: "0.3"
extends: glass-pane
note: No check reads this rule.
source: Trade make-ups, whose interlayers have two foils or four
basis: derived
group: Glass
rules:
  interlayer_family:
    title: Interlayer family
    since: "0.3"
    cases:
      - {when: plies == 1, then: '"none"'}
      - {when: "interlayer_thickness <= 1[mm]", then: '"two-foils"'}
      - otherwise: '"four-foils"'
