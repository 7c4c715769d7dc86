name: Human Life-Table Database
known_by: [country, ref id, year1, year2, type ?lt]
columns:
  country: area
  year1: period
  age int: age_width
  (sex|age): \1
  ([qe]) x: \1x
  ".*": unused
period_ends_in: year2
codes:
  area: {IND: India}
  sex: {"1": male, "2": female}
  age_width: {"99": ""}
# Other codes are named only on the database's own pages.
kept: {region: "0", residence: "0", ethnicity: "0", soc dem: "0"}
# The abridged copy of a complete table.
passed_over: {typelt: "2"}
one_of: [ref id, typelt, version]
