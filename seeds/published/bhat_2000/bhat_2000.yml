# Figures from P. N. Mari Bhat, Life Tables for India in the 1990s (Institute of Economic Growth, Delhi, 2000).
# The transcription is model-labelled.
seeds:
  - name: bhat_2000_life_tables
    description: Tables A1 to A84.
    config:
      column_types:
        source_table: string
        area: string
        period: string
        sex: string
        age: int
        mx_per_1000: double
        qx: double
        lx: double
        person_years: double
        person_years_above: double
        ex: double
  - name: bhat_2000_open_group_corrections
    description: The correction at 70+ in the footers of Tables A1 to A84.
    config:
      column_types:
        source_table: string
        area: string
        period: string
        sex: string
        correction_70_plus: double
  - name: bhat_2000_life_expectancy
    description: Table 7.
    config:
      column_types:
        area: string
        period: string
        sex: string
        basis: string
        age: int
        ex: double
        not_reproducible: string
  - name: bhat_2000_worksheet
    description: Table 4, columns 4 to 13.
    config:
      column_types:
        area: string
        period: string
        sex: string
        age: int
        net_migration_rate_ten_year: double
        adjusted_growth_rate_ten_year: double
        deaths_per_100_population: double
        non_linearity_factor: double
        estimated_population_at_age: double
        estimated_population_in_group: double
        completeness_in_group: double
        completeness_cumulated: double
        adjusted_deaths_young: double
        adjusted_deaths_old: double
  - name: bhat_2000_worksheet_footer
    description: Table 4, totals and footer.
    config:
      column_types:
        area: string
        period: string
        sex: string
        measure: string
        value: double
  - name: bhat_2000_variants
    description: Table 5.
    config:
      column_types:
        area: string
        period: string
        sex: string
        variant: int
        growth_source: string
        growth_rule: string
        natural_increase_percent: double
        completeness_young: double
        completeness_old: double
        balancing_birth_rate_young_per_1000: double
        balancing_birth_rate_old_per_1000: double
        variable_r_birth_rate_0_9_per_1000: double
        variable_r_birth_rate_0_14_per_1000: double
        census_variable_r_birth_rate_0_9_per_1000: double
        census_variable_r_birth_rate_0_14_per_1000: double
        sex_ratio_at_birth_per_100: double
        birth_completeness: double
  - name: bhat_2000_completeness
    description: Table 6.
    config:
      column_types:
        area: string
        period: string
        sex: string
        estimate: string
        measure: string
        completeness: double
  - name: bhat_2000_errata
    description: Misprints that the other seeds correct, with the evidence.
    config:
      column_types:
        row_key: string
        measure: string
        printed: double
        corrected: double
        evidence: string
