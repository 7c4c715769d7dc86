# Life Tables for West Bengal, 1941-50, Demography India (1977), section 2.2 and Appendices 1 to 5.
models:
  - name: migrants_by_census_age
    description: One row for each age group of the later census, with the given migrants who fall in it.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, age]}}
  - name: census_correction_figures
    description: One row for each pair of censuses that has parameters, its own or those of both sexes together.
    data_tests:
      - unique_key: {arguments: {columns: [population_id]}}
  - name: fresh_migration
    description: One row for each of those pairs, with its over-count and the numbers who came and left.
    data_tests:
      - unique_key: {arguments: {columns: [population_id]}}
  - name: immigrant_survival
    description: One row for each age group, with the share of the period's immigrants alive at its end.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, age]}}
  - name: census_correction_steps
    description: One row for each census and age group of a pair that has corrections, with each of them.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, census, age]}}
  - name: corrected_censuses
    description: |
      One row for each census and age group of every pair, corrected. The two-census methods start here.

      The steps of *Life Tables for West Bengal, 1941-50*, section 2.2. They follow any smoothing, and reach every
      two-census table: corrected = counted - overcount - displaced - net migrants.

      Migrants in a closed group are spread evenly over its years, and those in the open group like the people counted.
      An open group such as 68+ gives 2/5 to 65-69, as in Shukla (1984), which is too many if migrants are old. The
      `kind` `displaced` is taken out first.

      These are rows of `parameters` with the method `census_corrections`. Under the sex `both` they apply to the two
      sexes' total.

      | `parameter` | Is | If absent |
      |---|---|---|
      | `overcount` | People counted too many at the first census, taken pro rata or by `true_share` | 0 |
      | `lifetime_immigrants_first`, `lifetime_immigrants_second` | Residents born elsewhere | None came |
      | `lifetime_emigrants_first`, `lifetime_emigrants_second` | Natives living elsewhere | None left |
      | `immigration_rate`, `emigration_rate` | Migrants of the period over the mean population | From the stocks |
      | `male_share_of_immigrants` | A proportion | The residents' |
      | `immigrant_survival` | The share alive at the later census | From a supplied life table; else 1 |
      | `exodus`, `exodus_years_before_census` | Emigrants who left in one wave, and when | 0; half the period |
      | `natural_increase_over_period` | The log of natural growth | Growth less net migration |

      With lifetime immigrants i and emigrants o as shares of the residents, o negative, the immigration rate is
      (ln((1 - i1) / (1 - i2)) + ln((1 - i1 / (1 - o1)) / (1 - i2 / (1 - o2)))) / 2; swap i and o for emigration. That
      assumes migrants are few, or like the natives. Immigrants arrive evenly and have no children. Emigrants leave as
      whole families.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, census, age]}}
  - name: census_correction_problems
    description: One row for each correction that fails, rests on a default, or reaches no pair of censuses.
    data_tests:
      - well_formed_findings
