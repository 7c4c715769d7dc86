name: WHO Global Health Observatory
known_by: ["indicator( code)?|gho( code)?", "fact value numeric|numeric value|numeric"]
columns:
  indicator|gho display: indicator
  location|country( display)?: area
  period|year( display)?|time dim: period
  sex( display)?: sex
  age ?group( display)?: age
  (dim\d): '{\1type}'
  (disaggregating dimension\d) ?value code: '{\1}'
  dimension name: '{dimensiontype}'
  fact value numeric|numeric value|numeric: value
  # Codes serve where there are no names.
  indicator code|gho( code)?: indicator
  spatial dim(ension value code)?: area
  ".*": unused
codes:
  indicator:
    life_0+29: mx
    life_0+30: qx
    life_0+31: lx
    life_0+35: ex
    life_0+3[234]: unused
    whosis_0+1: e0
    whosis_0+4|adult mortality rate \(.*: 45q15
    mdg_0+1|infant mortality rate \(.*: IMR
    mdg_0+7|under-five mortality rate \(.*: U5MR
  sex: {(sex_)?mle: male, (sex_)?fmle: female, (sex_)?btsx: both}
  age: {"(?:agegroup_)?(?:age|years)(.*)": '\1', agegroup_(.*): '\1'}
# The row of tags in a file from the Humanitarian Data Exchange.
passed_over: {gho code: "#.*"}
