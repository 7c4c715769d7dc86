name: WHO Global Health Observatory
known_by: ["indicator code|gho code", "fact value numeric|numeric value|numeric"]
columns:
  indicator|gho display: indicator
  location|country display: area
  period|year display|time dim: period
  sex display: sex
  agegroup display: age
  (dim\d): '{\1type}'
  fact value numeric|numeric value|numeric: value
  # Codes serve where there are no names.
  indicator code|gho code: indicator
  spatial dim: area
  ".*": unused
codes:
  indicator:
    life_0+29: mx
    life_0+30: qx
    life_0+31: lx
    life_0+35: ex
    life_0+3[234]: unused
  sex: {(sex_)?mle: male, (sex_)?fmle: female, (sex_)?btsx: both}
  age: {agegroup_(.*): '\1', "&lt;(.*)": '<\1'}
