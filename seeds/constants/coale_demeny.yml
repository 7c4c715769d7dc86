seeds:
  - name: coale_demeny_coefficients
    description: >
      The regressions of nqx, and of log10(10000 nqx), on an index of life expectancy at 10. From A. J. Coale and
      P. Demeny, Regional Model Life Tables and Stable Populations (Princeton, 1966), as transcribed in the
      R packages demogR and DemoTools.
    config:
      column_types:
        family: string
        sex: string
        age: int
        age_width: int
        linear_intercept: double
        linear_slope: double
        log_intercept: double
        log_slope: double
  - name: coale_demeny_indices
    description: >
      The index that gives each level. Derived, not quoted: the female index is solved so that e0 is
      17.5 + 2.5 level, and the male index follows it on a line fitted to the printed male tables.
      The 1966 edition prints levels 1 to 24; 25 to 27 carry the same regressions further.
    config:
      column_types: {family: string, sex: string, level: int, e10_index: double}
  - name: coale_demeny_separation_factors
    description: >
      Years lived at ages 0 and 1-4 by those who die there, as intercept + slope * q0.
      From Coale and Demeny (1966), as transcribed in DemoTools.
    config:
      column_types:
        family: string
        sex: string
        age: int
        q0_from: double
        q0_below: double
        intercept: double
        slope: double
