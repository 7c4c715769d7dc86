name: Statistics Canada
known_by: [ref date, geo, age group, element, value]
columns:
  ref date: period
  geo: area
  element: indicator
  age group: age
  (sex|value): \1
  ".*": unused
codes:
  indicator:
    .* \((?-i:(lx|qx|ex))\): \1
    .*: unused
