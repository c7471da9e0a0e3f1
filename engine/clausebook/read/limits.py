"""Limits far above real use, which keep a damaged file from stalling the program."""

FILE_BYTES = 5_000_000
JSON_BYTES = 200_000_000
NESTING = 30
QUANTITY_LENGTH = 200
FORMULA_LENGTH = 2_000
FORMULA_NESTING = 100
FORMULA_DEPTH = 200
PART_NESTING = 10
RULES = 50_000
