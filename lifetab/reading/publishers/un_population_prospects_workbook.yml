name: World Population Prospects
known_by: [variant, "(region subregion|major area region) country or area"]
title: 'File (POP|MORT|INT)[^:]*:.*'
has_letterhead: true
columns:
  .* country or area: area
  (location|country) code: location code
  variant: scenario
  reference date.*: period
  central death rate m x n: mx
  probability of dying q x n: qx
  number of survivors l x: lx
  expectation of life e x: ex
  average number of years lived a x n: ax
  type|age interval n|.* [pdls] x n|person years lived t x: unused
passed_over: {type: label/separator}
codes:
  scenario: {medium( variant| fertility)?|estimates: ""}
traits: {source: estimate, deaths_span_period: true, periods_from_mid_year: true}
