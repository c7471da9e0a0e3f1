format: 1
kind: module
id: post-and-rail-form
title: Questions that describe a railing
since: "0.3"
extends: post-and-rail
form:
  sections:
    Members:
      Handrail:
        switch: {without: {handrail_section: none}}
