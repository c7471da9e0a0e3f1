format: 1
kind: module
id: stored-sections
title: More sections
extends: twin-beams
source: Made up
basis: assumption
rules:
  stiffness: {title: More sections, adds_rows: true, unit: kNm2, table: {by: [section], rows: {deep: 900}}}
