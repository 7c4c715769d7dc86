models:
  - name: death_completeness
    description: "One row for each estimate of the share of deaths that were recorded."
    data_tests:
      - unique_key:
          arguments:
            columns: [dataset, parent_area, area, residence, period, sex, scenario, method, variant, growth_rule, age_from, age_to]
      - finite:
          arguments: {nullable: [completeness, completeness_all_ages, natural_increase_percent, birth_rate_per_1000]}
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
      - name: method
        data_type: string
        description: "bennett_horiuchi, ggb, seg or ggb_seg; given for the user's own figure; weighted for a parent's from its areas'."
      - name: variant
        data_type: string
        description: "The form of the method; for Bennett-Horiuchi, the source of the growth differentials."
      - {name: growth_rule, data_type: string, description: '{{ doc("growth_rule") }}'}
      - {name: age_from, data_type: int, description: "Lower bound of the youngest age group used, in years."}
      - {name: age_to, data_type: int, description: "Lower bound of the oldest age group used, in years."}
      - name: completeness
        data_type: double
        description: "Share of deaths from age 5 that were recorded, as a proportion; null if a search had no root."
      - name: completeness_of_rates
        data_type: double
        description: "Recorded over true death rates, as a ratio. Above completeness where the rates rest on a census that missed people."
      - name: chosen
        data_type: boolean
        description: "True for the row whose completeness_of_rates, capped at 1 if estimated, gives the adjusted life table."
      - name: completeness_all_ages
        data_type: double
        description: "Proportion of deaths at all ages recorded, those under 5 being taken as complete."
      - name: birth_completeness
        data_type: double
        description: "Recorded over balancing birth rate, as a proportion."
      - name: natural_increase_percent
        data_type: double
        description: "Natural increase used or found, in percent a year."
      - name: completeness_old_ages
        data_type: double
        description: "Bennett-Horiuchi's proportion from ages 35+ to 45+ alone."
      - name: birth_rate_per_1000
        data_type: double
        description: "Balancing birth rate: adjusted death rate plus natural increase, per 1,000."
      - name: sex_ratio_at_birth
        data_type: double
        description: "Boys per 100 girls that the male and female estimates imply."
      - name: census_coverage_ratio
        data_type: double
        description: "Coverage of the first census over that of the second, as a ratio."
      - name: completeness_spread
        data_type: double
        description: "Highest less lowest proportion over the method's age ranges."
      - name: completeness_lower
        data_type: double
        description: "Lower 95% limit of completeness_of_rates, for a population's best estimate or given figure."
      - name: completeness_upper
        data_type: double
        description: "Upper 95% limit of completeness_of_rates, for a population's best estimate or given figure."
      - name: applied
        data_type: boolean
        description: "True where the adjusted table goes before the recorded: the figure was given, or is sound and clearly below 1."
