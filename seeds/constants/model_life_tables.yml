seeds:
  - name: un_1982_patterns
    description: >
      Half the logit of nqx in each family's average table; 80 is 80-84. From United Nations, Model Life Tables for
      Developing Countries (Population Studies 77, 1982), as transcribed in the R package DemoTools.
    config:
      column_types: {family: string, sex: string, age: int, logit_qx: double}
  - name: un_1982_components
    description: The first principal component of the same tables, which carries the level of mortality.
    config:
      column_types: {sex: string, age: int, component_1: double}
  - name: log_quadratic_coefficients
    description: >
      ln m(x) = a + b h + c h^2 + v k, where h is the log of under-five mortality. From Wilmoth, Zureick, Canudas-Romo,
      Inoue and Sawyer, Population Studies 66(1), 2012, as transcribed by G. Rodriguez and in the R package MortCast.
    config:
      column_types: {sex: string, age: int, a: double, b: double, c: double, v: double}
  - name: coale_demeny_child_weights
    description: >
      Where l(2) and l(3) lie between l(5) and l(1), as weight + slope * max(0.1 - q0, 0). From Coale and Demeny,
      Regional Model Life Tables and Stable Populations (Princeton, 1966).
    config:
      column_types: {family: string, sex: string, age: int, weight: double, slope: double}
  - name: brass_child_mortality_coefficients
    description: >
      The multiplier k and the years before the census t, as lines in two ratios of parities: Trussell's for the
      Coale-Demeny families (United Nations, Manual X, 1983), and Palloni and Heligman's for the UN families.
    config:
      column_types:
        variant: string
        family: string
        mother_age: int
        child_age: int
        k_intercept: double
        k_p1_p2: double
        k_p2_p3: double
        k_mean_age: double
        t_intercept: double
        t_p1_p2: double
        t_p2_p3: double
  - name: srs_anchors
    description: >
      Each state's log-quadratic level and its departures from it, every fifth year. `lifetab refit` fitted them to the
      Sample Registration System's abridged life tables of 1970-75 to 2016-20 (Office of the Registrar General, India).
    config:
      column_types:
        area: string
        residence: string
        sex: string
        period_start: int
        period_end: int
        measure: string
        age: int
        departure: double
  - name: anchor_errors
    description: >
      Mean squared errors of ln e(x) in state_anchored tables, which `lifetab backtest` measured out of sample, and the
      shares of them that are left when adult mortality or a crude death rate is given too.
    config:
      column_types:
        entry: string
        age: int
        same_area_variance: double
        parent_variance: double
        time_variance: double
        adult_share: double
        crude_share: double
  - name: model_errors
    description: Mean squared errors of ln e(x) in the general models and the state curves, from the same trials.
    config:
      column_types: {method: string, variant: string, entry: string, age: int, variance: double}
