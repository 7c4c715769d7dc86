seeds:
  - name: standard_populations
    description: >
      People in each age group of four standards; the last group is open. who_2000 is from Ahmad and others (2001), Age
      Standardization of Rates, GPE Discussion Paper 31; european_2013 from Eurostat (2013), Revision of the European
      Standard Population; segi from Doll, Payne and Waterhouse (1966), Cancer Incidence in Five Continents. These were
      checked against other programs' copies, not against the print. india_2011 is worked out from Census of India 2011,
      table C-13, and is not an official standard.
    config:
      column_types: {standard: string, age: int, weight: double}
  - name: standard_years_lost
    description: >
      Years of life lost by a death at each exact age. From WHO (2013), WHO Methods and Data Sources for Global Burden of
      Disease Estimates 2000-2011, as the R package demor gives them.
    config:
      column_types: {age: int, years_lost: double}
