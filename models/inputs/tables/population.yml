sources:
  - name: user
    schema: lifetab_staged
    tables:
      - name: population
        description: People by age, from a census or a survey. An empty age means not stated.
        config:
          meta:
            required: [[age], [population, population_percent]]
            row_key: [age]
        columns:
          - name: age
            data_type: double
            description: Lower bound of the age group, in years. The highest group is open-ended.
          - name: age_width
            data_type: double
            description: Years in the group. Needed only to confirm a group wider than its neighbours.
          - name: population
            data_type: double
            description: People counted.
            config: {meta: {minimum: 0}}
          - name: population_percent
            data_type: double
            description: Share of the population, in percent.
            config: {meta: {minimum: 0, maximum: 100, hint: Counts belong in the column population.}}
          - name: source
            data_type: string
            description: census (the default for counts), survey (the default for percentages) or estimate. Only censuses pair up.
            config: {meta: {allowed: [census, survey, estimate]}}
          - name: census_date
            data_type: string
            description: Reference date, as 2011-03-01 or 2011.16. By default the same day in every year.
          - name: new_sample
            data_type: boolean
            description: True for the survey years that come from a replaced sample.
          - name: growth_differential
            data_type: double
            description: Yearly growth of ages x to x+9 less that of the whole population, as a proportion.
            config: {meta: {minimum: -0.1, maximum: 0.1, hint: "It is a proportion: write 0.5% as 0.005."}}
          - name: true_share
            data_type: double
            description: True share of the group in the population, as a proportion. It replaces the age pattern of the first census of a pair.
            config: {meta: {minimum: 0, maximum: 1, hint: "It is a proportion: write 16.4% as 0.164."}}
          - name: area_code
            data_type: string
            description: The Census's code for the area, or your own. It is kept as text and is no key.
