sources:
  - name: user
    schema: lifetab_staged
    tables:
      - name: children
        description: Children ever born and surviving, by age of mother.
        config:
          meta:
            required: [[mother_age], [women], [children_ever_born], [children_dead, children_surviving]]
            row_key: [mother_age]
        columns:
          - name: mother_age
            data_type: double
            description: Lower bound of the five-year age group of the women.
          - name: women
            data_type: double
            description: All women in the group, married or not.
            config: {meta: {minimum: 0}}
          - name: children_ever_born
            data_type: double
            description: Children ever born alive to them.
            config: {meta: {minimum: 0}}
          - name: children_dead
            data_type: double
            description: Those of the children who have died.
            config: {meta: {minimum: 0}}
          - name: children_surviving
            data_type: double
            description: Those of the children who are alive.
            config: {meta: {minimum: 0}}
          - name: census_date
            data_type: string
            description: Reference date, as 2011-03-01 or 2011.16.
          - name: area_code
            data_type: string
            description: The Census's code for the area, or your own. It is kept as text and is no key.
