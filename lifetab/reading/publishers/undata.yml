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
figures:
  undata export.* data tabulated by year: Deaths
  undata export.* (estimate|census) de (facto|jure): Population
one_of: record type
latest: source year
ends_at: footnoteSeqID
