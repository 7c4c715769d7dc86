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
