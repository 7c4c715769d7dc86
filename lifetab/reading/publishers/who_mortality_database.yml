name: WHO Mortality Database
known_by: [age group code, number, percentage of cause specific deaths out of total deaths]
columns:
  country name: area
  (year|sex): \1
  age group: age
  death rate per 100 000 population: death rate per 100,000
  ".*": unused
codes:
  age: {'\[(.*)\]': '\1'}
kept: {indicator name: all causes, age group code: (?!age_unknown).*}
passed_over: {age group code: age_all}
refused:
  - when: ^(?!100([.]0*)?$).
    under: percentage of cause specific deaths out of total deaths
    code: part_of_the_whole
    message: It holds the deaths of one cause. Download those of all causes.
