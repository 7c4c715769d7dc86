name: UN Population Data Portal
known_by: [indicator name, location id, time, variant, age start, value]
columns:
  indicator name: indicator
  location id: location code
  variant: scenario
  (location|time|sex|age|value): \1
  ".*": unused
codes:
  indicator:
    (population|deaths) by \d-year age groups and sex: \1
    deaths by age and sex.*: deaths
    age specific mortality rate m\(x,n\).*: mx
    probability of dying q\(x,n\).*: qx
    life expectancy e\(x\).*: ex
  scenario: {median|estimates: ""}
traits: {source: estimate}
