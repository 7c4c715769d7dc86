name: World Population Prospects
known_by: [loc ?id, location, time, age grp|variant]
columns:
  age grp: age
  loc ?id: location code
  variant: scenario
  pop (male|female|total): \1 population in thousands
  death (male|female|total): \1 deaths in thousands
  lex ?(male|female|): \1 e0
  q5: U5MR
  q1560 ?(male|female|): \1 45q15
  age grp (start|span)|mid period|sort order|loc type.*|parent ?id|var ?id|sex ?id|iso\d code|sx: unused
  (t ?population|pop |nat ?change|le\d|q\d|births|deaths|tfr|nrr|mac|srb|cnmr|net migrations).*: unused
  median age pop|doubling time|infant deaths|l ?bsurviving.*|under5 ?deaths: unused
figures:
  population ?1 ?jan: Population on 1 January
refused:
  - when: percentage
    code: shares_not_counts
    message: It holds percentages. Download the file of the population in thousands.
codes:
  scenario: {medium|estimates: ""}
traits: {source: estimate, deaths_span_period: true, periods_from_mid_year: true}
