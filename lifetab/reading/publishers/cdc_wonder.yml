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
kept: {year: (?!.*partial).*}
ends_at: "---"
# A query's filters stand only in its footer.
footer_keys:
  - '(Residence |Occurrence )?States: (?P<area>[^;]+) \(\d+\)'
  - '(Year/Month|Years?): (?P<period>\d{4}( \([^)]*\))?(; \d{4}( \([^)]*\))?)*)'
  - '(Gender|Sex): (?P<sex>(fe)?male)'
footer_warnings:
  - when: '^((Single )?Race.*|Hispanic Origin|(\d{4} )?Urbanization): (?!All)'
    message: It is of a part of the population only.
  - when: '^(Year/Month: .*\b[A-Z][a-z]{2}\.?,|(Weekday|Autopsy|Place of Death): (?!All))'
    message: It holds only a part of the year's deaths.
    refused_without: cause
  - when: '^(Year/Month|Years?): .*partial'
    message: It holds a year that is not over, against the whole year's population.
    refused_without: period
  - when: '^(UCD - |MCD - )?(ICD-\d+ (Codes|\d+ Cause List)|Injury (Intent|Mechanism)|Drug/Alcohol)[^:]*: (?!All)'
    message: It holds only some of the deaths, which give no life table of the population.
    refused_without: cause
traits: {has_person_years: true}
