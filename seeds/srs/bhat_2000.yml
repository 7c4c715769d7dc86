# Figures from P. N. Mari Bhat, Life Tables for India in the 1990s (Institute of Economic Growth, Delhi, 2000).
# The transcription is model-labelled.
seeds:
  - name: bhat_2000_death_rates
    description: SRS death rates of Tables A1 to A84; age 0 is 0-4. Uttar Pradesh females 1981-90 are from Table 4, which has more digits.
    config:
      column_types:
        dataset: string
        area: string
        period: string
        sex: string
        age: int
        death_rate_per_1000: double
  - name: bhat_2000_indicators
    description: The footers of Tables A1 to A84, and the recorded rates of Table 4.
    config:
      column_types:
        dataset: string
        area: string
        period: string
        sex: string
        infant_mortality_per_1000: double
        open_age_growth_rate: double
        completeness: double
        natural_increase_percent: double
        net_migration_percent: double
        birth_rate_per_1000: double
  - name: bhat_2000_population
    description: Table 4, columns 1 and 3.
    config:
      column_types:
        dataset: string
        area: string
        period: string
        sex: string
        age: int
        population_percent: double
        growth_differential: double
  - name: bhat_2000_settings
    description: The paper's single pass over the open group.
    config:
      column_types:
        dataset: string
        setting: string
        value: string
