name: Human Mortality Database
known_by: [year, "age|female"]
title: >-
  (?:(?P<area>.+?),\s+|(?=.*\(period \d+x))(death rates|deaths|exposure to risk|population(?: size| (?=\(1-year|\(abridged))|life tables|life expectancy at birth)\s*\((.*?\),? *(?P<sex>(fe)?male))?.*
file_name: >-
  (.*[._ -])?(c?(deaths|exposures|mx)_(\d+x\d+|lexis)|((?P<sex>[fm])|b)lt(per|coh)_\d+x\d+|e0(per|coh)|population5)([._ -].*)?
figures:
  death rates|\bmx \d+x: mx
  deaths: Deaths
  exposure to risk|exposures \d+x: Exposure to risk
  life tables: Life tables
  population size|population (1 year|abridged)|population5: Population on 1 January
  life expectancy at birth|e0per: e0
refused:
  - when: \((cohort|lexis|by lexis)|_lexis|(lt|e0)coh|(^|[._])c(mx|exposures|deaths)_
    code: not_period_data
    message: It holds figures by cohort. Download the file by period.
columns:
  open ?interval: unused
codes:
  period: {'(\d{4})\+': '\1'}
  sex: {f(emale)?: female, m(ale)?: male}
passed_over: {year: '\d{4}-'}
passed_over_because: >-
  The borders changed at the start of this year. The population after the change was used, also as that at the
  end of the year before: use the file of exposures for that year.
traits: {source: estimate, deaths_span_period: true, ends_at_first_gap: true}
