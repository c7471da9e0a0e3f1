# The fixed paragraphs of reports. Each is translated by its English, as is a label.
second_hand: The rules come from second-hand sources, not from the standards themselves.
partly_confirmed: >-
  The rules come from second-hand sources, not from the standards themselves, and {confirmed} of the
  {count} code values used here are confirmed against a copy of the standard.
by_a_model: A language model translated this from English. No native engineer has reviewed it.

unloaded: "These carry no load in this design, and so pass: {checks}."
# What became of a check that has no demand and limit, by its verdict.
outcomes:
  pass: met
  fail: not met
  not-applicable: no limit applies
  undetermined: could not be decided
for_others: The rules hold these for other arrangements, or to stand in for a check made above.
may_come_in: Some may apply once what was left out has been given.

key_to_inputs: >-
  An assumed value is a default that describes the structure: confirm it. Inputs that follow from
  these are in the working.
key_to_governing: >-
  Each check comes first, then the values that it takes, then its steps in order. The full
  calculation works out the values marked †, and names the tables.
key_to_sources: >-
  Published: from a publication that applies the standard. Secondary: from a third party's
  transcription. Unconfirmed: not checked against any source. Assumption: a judgement made in the
  rules. Derived: statics and geometry, which are listed only if they cite a clause. Each rule has
  its sealed version in brackets.

software:
  Program: >-
    Clausebook {version}. It evaluates the formulas and tables of versioned rule files in closed
    form, as they are printed here. It aids an engineer and does not replace the standards.
  Field of application: >-
    {systems}, within the limits above. A design outside the range of a method gets no pass.
  Values and symbols: >-
    Utilisation is demand over limit, and a check passes up to 1. Each symbol is named where it is
    given or worked out. Units are SI. The axes are stated with the forces. A value that is marked
    unconfirmed lacks even a second-hand source.
  Accuracy: >-
    Arithmetic is in double precision, and verdicts come from unrounded values. Figures are rounded
    for print only. The manual compares the methods with published calculations.
  Record: >-
    This file carries the design and the text and version of its rules. 'clausebook replay' works
    it out again and prints the figures of page 1, to hold against this copy. That is no signature,
    nor proof that the rules are right. Printing or converting loses the record.

# Of a schedule
extent: >-
  Every row is listed. The working is given for the worst row of {types}. The records that this file
  carries are of those rows alone.
types: >-
  Rows are of one type if they are under the same ruleset, make the same choices (of product,
  material, use and the like) and leave the same inputs ungiven. They differ only in their figures.
  The worst row of a type is one that fails, or else one that is undetermined, or else one that
  passes; among those it has the highest utilisation. Another row of the type may be worse in another
  check.
no_bound: >-
  This is the worst of {count} rows. This working is of that row alone. It does not bound the other
  rows of its type, which may be worse in other checks. Each was checked with its own figures, and
  has its own verdict.
