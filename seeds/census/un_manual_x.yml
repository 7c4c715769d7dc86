seeds:
  - name: un_manual_x_children
    description: >
      Panama's survey of August to October 1976, by the sex of the children. Table 49 of United Nations, Manual X:
      Indirect Techniques for Demographic Estimation (1983), as transcribed in the R packages u5mr and demCore.
    config:
      column_types:
        dataset: string
        area: string
        period: string
        sex: string
        mother_age: int
        women: double
        children_ever_born: double
        children_dead: double
        census_date: string
