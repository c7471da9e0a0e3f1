# The fixed paragraphs of the rule book. Each is translated by its English, as is a label.
aid: >-
  This book shows the rules as Clausebook applies them, and does not replace the standards.
  Each rule was written from the source that it names, which need not be the standard itself.
may_be_left_out: >-
  These may give “not covered”. A check that rests on one is then left out and listed:
# Beside a check that no design can make, by the reason.
never_made:
  not-applicable: never applies
  not-covered: always left out

# How to read the book: the meaning of each of its own words.
key:
  Numbers: >-
    Each rule file is a chapter. A standard's rules are in order of clause. Under a formula is the
    meaning of each symbol, with the number of the rule that defines it.
  Version: >-
    The sealed version of a rule, and its hash, as a calculation report cites them. An unsealed
    rule is new, or has changed since it was sealed.
key_if_used:
  Input: >-
    The design gives it, unless a part sets it. One with no default must be given wherever it is
    needed.
  Part: >-
    A sheet worked under a name, with its inputs set. The sheet is printed once, below a table of
    its parts. In a result, a rule's name follows its part's.
  Cases: The first case that holds gives the value.
  Requirement: If it does not hold, the design cannot pass.
  Assumed: A default that describes the structure, and so is shown beside the verdict.
  not applicable: There is no such requirement. A check that needs the value does not apply.
  not covered: >-
    There is such a requirement, but no value for it here. A check that needs it is left out and
    listed.
  undetermined: >-
    There is no value, as outside the range of a table. A design that needs it cannot pass.
  max_applicable: The greatest of those values that apply.
  min_applicable: The least of those values that apply.
  published: "Basis: read in a publication that applies the standard."
  secondary: "Basis: a third party's transcription."
  unconfirmed: "Basis: not checked against any source."
  derived: "Basis: mechanics, or computation."
  assumption: "Basis: a judgement made in the rules."
