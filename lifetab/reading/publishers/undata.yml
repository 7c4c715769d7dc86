name: UNdata
known_by: [country or area, year, value]
columns:
  country or area: country
  area: residence
  record type: source
  reliability|source year|value footnotes: unused
codes:
  source: {census.*: census, estimate.*: estimate, sample survey.*: survey, ".*": ""}
# A download's name says nothing, so its record type must.
likely_figures:
  data tabulated by year: Deaths, by the record type
  (estimate|census) de (facto|jure): Population, by the record type
one_of: record type
latest: source year
ends_at: footnoteSeqID
