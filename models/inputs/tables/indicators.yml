sources:
  - name: user
    schema: lifetab_staged
    tables:
      - name: indicators
        description: Single figures for a population. Several rows may each give some of them.
        config:
          meta:
            required: []
            row_key: []
        columns:
          - name: infant_mortality_per_1000
            data_type: double
            description: Deaths before age 1 per 1,000 births.
            config:
              meta: {minimum: 1, maximum: 700, hint: "It is per 1,000 births: write a proportion of 0.045 as 45."}
          - name: under_five_mortality_per_1000
            data_type: double
            description: Deaths before age 5 per 1,000 births.
            config:
              meta: {minimum: 1, maximum: 900, hint: "It is per 1,000 births: write a proportion of 0.06 as 60."}
          - name: e0
            data_type: double
            description: Life expectancy at birth, in years.
            config:
              meta: {minimum: 10, maximum: 110, hint: "It is in years."}
          - name: completeness
            data_type: double
            description: Share of the deaths at ages 5 and over that were recorded.
            config:
              meta: {minimum: 0.05, maximum: 1.5, hint: "It is a proportion: write 90 percent as 0.9."}
          - name: open_age_growth_rate
            data_type: double
            description: Yearly growth of the population aged 70 and over, as a proportion.
            config:
              meta: {minimum: -0.1, maximum: 0.1, hint: "It is a proportion: write 3 percent as 0.03."}
          - name: natural_increase_percent
            data_type: double
            description: Births less deaths per 100 people a year, as recorded.
            config:
              meta: {minimum: -5, maximum: 6, hint: "It is in percent: write 23 per 1,000 as 2.3."}
          - name: birth_rate_per_1000
            data_type: double
            description: Births per 1,000 people a year, as recorded.
            config:
              meta: {minimum: 4, maximum: 80, hint: "It is per 1,000: write a proportion of 0.025 as 25."}
          - name: net_migration_percent
            data_type: double
            description: Net migrants per 100 people a year. Negative is outflow.
            config:
              meta: {minimum: -10, maximum: 10, hint: "It is in percent a year."}
          - name: males_per_100_females
            data_type: double
            description: Sex ratio of the whole population.
            config:
              meta: {minimum: 40, maximum: 350, hint: "Write 940 females per 1,000 males as 106.4."}
          - name: crude_death_rate_per_1000
            data_type: double
            description: Deaths at all ages per 1,000 people a year.
            config:
              meta: {minimum: 0.5, maximum: 100, hint: "It is per 1,000: write a proportion of 0.007 as 7."}
          - name: adult_mortality_per_1000
            data_type: double
            description: Deaths before age 60 per 1,000 people who reach 15.
            config:
              meta: {minimum: 10, maximum: 950, hint: "It is per 1,000: write a proportion of 0.18 as 180."}
          - name: infant_mortality_se_per_1000
            data_type: double
            description: Standard error of infant mortality.
            config:
              meta: {minimum: 0, maximum: 300, hint: "It is per 1,000 births, like the rate."}
          - name: under_five_mortality_se_per_1000
            data_type: double
            description: Standard error of under-five mortality.
            config:
              meta: {minimum: 0, maximum: 300, hint: "It is per 1,000 births, like the rate."}
          - name: completeness_se
            data_type: double
            description: Standard error of completeness.
            config:
              meta: {minimum: 0, maximum: 0.5, hint: "It is a proportion: write 5 percent as 0.05."}
          - name: area_code
            data_type: string
            description: The Census's code for the area, or your own. It is kept as text and is no key.
