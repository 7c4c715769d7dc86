seeds:
  - name: un_manual_x_estimates
    description: Table 53 of United Nations, Manual X (1983), as transcribed in the R package demCore.
    config:
      column_types:
        area: string
        period: string
        sex: string
        variant: string
        family: string
        mother_age: int
        child_age: int
        q_from_birth: double
        years_before_survey: double
