name: CDC WONDER
known_by: ["notes|crude rate|.* year age.* code", "(single|five|ten) year age.*|age groups? code", deaths]
columns:
  (single|five|ten) year (age groups|ages): age
  (residence |occurrence )?state: state
  (residence |occurrence )?county: county
  (residence |occurrence )?(county|state) code: \2 code
  (.* )?(cause of death|cause list|icd (sub )?chapter)(?<! code): cause
  (crude|age adjusted) rate.*|percent of total deaths: unused
codes:
  sex: {f(emale)?: female, m(ale)?: male}
  period: {'(\d{4})[^;]*;.*(\d{4})\D*': '\1-\2', '(\d{4}) *\(.*': '\1'}
# Subtotals have "Total" under Notes.
passed_over: {notes: total}
ends_at: "---"
# A query's filters stand only in its footer.
footer_keys:
  - '(Residence |Occurrence )?States: (?P<area>[^;]+) \(\d+\)'
  - '(Year/Month|Years?): (?P<period>\d{4}( \([^)]*\))?(; \d{4}( \([^)]*\))?)*)'
  - '(Gender|Sex): (?P<sex>(fe)?male)'
footer_warnings:
  '^((Single )?Race.*|Hispanic Origin|(\d{4} )?Urbanization): (?!All)': It is of a part of the population only.
  '^(Year/Month: .*\b[A-Z][a-z]{2}\.?,|Weekday:|Autopsy:)': It holds only a part of the year's deaths.
  '^(UCD - |MCD - )?(ICD-\d+ (Codes|\d+ Cause List)|Injury (Intent|Mechanism)|Drug/Alcohol|Place of Death).*:': >-
    It holds only some of the deaths, which give no life table of the population.
