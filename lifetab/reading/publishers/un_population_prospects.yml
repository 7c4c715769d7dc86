name: World Population Prospects
known_by: [loc ?id, location, time, age grp]
columns:
  age grp: age
  loc ?id: location code
  variant: scenario
  pop (male|female|total): \1 population in thousands
  death (male|female|total): \1 deaths in thousands
  age grp (start|span)|mid period|sort order|loc type.*|parent ?id|var ?id|sex ?id|iso\d code|sx: unused
codes:
  scenario: {medium|estimates: ""}
traits: {source: estimate}
