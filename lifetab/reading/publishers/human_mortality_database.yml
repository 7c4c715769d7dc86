name: Human Mortality Database
known_by: [year, age]
title: (?P<area>.+?),\s+(death rates|deaths|exposure to risk|population size|life tables)\s*\((.*?\),? *(?P<sex>(fe)?male))?.*
figures:
  death rates: mx
  deaths: Deaths
  exposure to risk: Exposure to risk
  life tables: Life tables
  population size: Population on 1 January
refused:
  - when: \((cohort|lexis|by lexis)
    code: not_period_data
    message: It holds figures by cohort. Download the file by period.
codes:
  period: {'(\d{4})\+': '\1'}
passed_over: {year: '\d{4}-'}
passed_over_because: >-
  The borders changed at the start of this year. The population after the change was used, also as that at the
  end of the year before: use the file of exposures for that year.
traits: {source: estimate, deaths_span_period: true, ends_at_first_gap: true}
