models:
  - name: completeness_worksheet
    description: "One row for each age group of each Bennett-Horiuchi estimate, laid out as Table 4 of Bhat (2000)."
    data_tests:
      - unique_key:
          arguments:
            columns: [dataset, parent_area, area, residence, period, sex, scenario, variant, growth_rule, age]
    columns:
      - {name: dataset, data_type: string, description: '{{ doc("dataset") }}'}
      - {name: parent_area, data_type: string, description: '{{ doc("parent_area") }}'}
      - {name: area, data_type: string, description: '{{ doc("area") }}'}
      - {name: residence, data_type: string, description: '{{ doc("residence") }}'}
      - {name: period, data_type: string, description: '{{ doc("period") }}'}
      - {name: period_start, data_type: int, description: '{{ doc("period_start") }}'}
      - {name: period_end, data_type: int, description: '{{ doc("period_end") }}'}
      - {name: sex, data_type: string, description: '{{ doc("sex") }}'}
      - {name: scenario, data_type: string, description: '{{ doc("scenario") }}'}
      - {name: variant, data_type: string, description: "The source of the growth differentials."}
      - {name: growth_rule, data_type: string, description: '{{ doc("growth_rule") }}'}
      - {name: age, data_type: int, description: '{{ doc("age") }}'}
      - {name: population_percent, data_type: double, description: "Share of the population, in percent."}
      - {name: mx, data_type: double, description: "Recorded death rate, in deaths per person-year."}
      - name: growth_differential
        data_type: double
        description: "Yearly growth of ages x to x+9 less that of all ages, as a proportion."
      - name: migration_rate
        data_type: double
        description: "Yearly net migration at ages x to x+9, as a proportion."
      - name: ten_year_growth_rate
        data_type: double
        description: "Yearly growth of ages x to x+9 net of migration, as a proportion."
      - name: growth_rate
        data_type: double
        description: "The same graduated to the five-year group, as a proportion."
      - {name: deaths, data_type: double, description: "Recorded deaths a year per 100 of the whole population."}
      - name: non_linearity_factor
        data_type: double
        description: "Factor on the deaths at 60-69 for their uneven spread over the group."
      - name: estimated_population_at_age
        data_type: double
        description: "People reaching this age a year, from the deaths, per 100 of the population."
      - name: estimated_population_in_group
        data_type: double
        description: "People in the group, from the deaths, per 100 of the population."
      - name: completeness_in_group
        data_type: double
        description: "Estimated over counted population in the group, as a ratio."
      - {name: completeness_cumulated, data_type: double, description: "The same ratio from this age to 69."}
      - name: adjusted_deaths_young
        data_type: double
        description: "Deaths per 100, adjusted by the completeness from ages 5+ to 15+."
      - name: adjusted_deaths_old
        data_type: double
        description: "Deaths per 100, adjusted by the completeness from ages 35+ to 45+."
