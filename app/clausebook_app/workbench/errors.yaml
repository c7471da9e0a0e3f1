# The schema of the public API's answer to a design or rules with errors.
type: object
properties:
  errors:
    type: array
    items:
      type: object
      properties:
        cause: {type: [string, "null"]}
        mend: {type: [string, "null"]}
        input: {type: [string, "null"]}
        file: {type: [string, "null"]}
        line: {type: [integer, "null"]}
        column: {type: [integer, "null"]}
