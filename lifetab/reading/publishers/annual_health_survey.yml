name: Annual Health Survey
known_by: ['(state )?district( name)?', yy .*]
columns:
  state name: state
  state district name: district
  ll crude birth rate cbr (.*): CBR \1
  yy crude death rate cdr (.*): CDR \1
  yy infant mortality rate imr (.*): IMR \1
  yy under five mortality rate u5mr (.*): U5MR \1
  zz infant mortality rate (.*): IMR \1
  zz under five mortality rate u5mr (.*): U5MR \1
  "[a-z]{2} .*": unused
