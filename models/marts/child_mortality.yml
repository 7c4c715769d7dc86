models:
  - name: child_mortality
    description: "One row for each age group of mothers: Brass's estimate from children ever born. The sex is the children's."
    data_tests:
      - unique_key:
          arguments:
            columns: [dataset, parent_area, area, residence, period, sex, scenario, variant, family, mother_age]
      - finite:
          arguments:
            columns: [multiplier, years_before_census, reference_date]
            nullable: [q_from_birth, infant_mortality_per_1000, under_five_mortality_per_1000, e0]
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
      - {name: variant, data_type: string, description: "trussell for Coale-Demeny families, palloni_heligman for UN ones."}
      - {name: family, data_type: string, description: "The family of model life tables assumed."}
      - {name: mother_age, data_type: int, description: "Lower bound of the mothers' five-year age group, in years."}
      - {name: mean_parity, data_type: double, description: "Children ever born per woman."}
      - {name: proportion_dead, data_type: double, description: "Share of those children who have died, 0 to 1."}
      - {name: multiplier, data_type: double, description: "The factor k that turns that share into q_from_birth."}
      - {name: child_age, data_type: int, description: "The exact age that q_from_birth runs to, in years."}
      - {name: q_from_birth, data_type: double, description: "Probability of dying between birth and child_age, 0 to 1."}
      - {name: years_before_census, data_type: double, description: "How long before the census it applies, in years."}
      - {name: reference_date, data_type: double, description: "The date at which it applies, as a decimal year."}
      - name: infant_mortality_per_1000
        data_type: double
        description: "Deaths before age 1 per 1,000 births in the family's table with this q_from_birth; null if none has it."
      - name: under_five_mortality_per_1000
        data_type: double
        description: "Deaths before age 5 per 1,000 births in that table."
      - {name: e0, data_type: double, description: "Life expectancy at birth in that table, in years."}
      - name: in_summary
        data_type: boolean
        description: "Whether the row is in the mean (mothers aged 25-34) that model life tables are entered with."
      - {name: caution, data_type: string, description: "The known bias of this age group, if it has one."}
