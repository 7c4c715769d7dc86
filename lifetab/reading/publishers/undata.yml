name: UNdata
known_by: [country or area, year, value]
columns:
  country or area: country
  area: residence
  record type: source
  cause of death.*: cause
  reliability|source year|value footnotes|table code: unused
codes:
  source: {census.*: census, estimate.*: estimate, sample survey.*: survey, ".*": ""}
  cause: {"(.*), ICD-?\\d+": '\1'}
# A download's name says nothing, so its record type must.
likely_figures:
  data tabulated by year: Deaths, by the record type
  (estimate|census|sample survey) de (facto|jure): Population, by the record type
refused:
  - when: ^(age of (mother|father|bride|groom|wife|husband)|birth order|birth ?weight)
    code: not_an_input_table
    message: It counts births or marriages. Download deaths, or population, by age and sex.
doubted: {reliability: incomplete|questionable}
kept: {sex: "(?!unknown).*"}
one_of: [record type]
latest: source year
ends_at: footnoteSeqID
