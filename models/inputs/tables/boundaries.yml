sources:
  - name: user
    schema: lifetab_staged
    tables:
      - name: boundaries
        description: >
          The unit of unchanged boundary that each area lies in, in one period. Its counts are added into the unit,
          which takes its place.
        config:
          meta:
            required: [[unit]]
        columns:
          - name: unit
            data_type: string
            description: Name of the unit. It has the parent_area of its areas.
          - name: unit_code
            data_type: string
            description: Your code for the unit, which becomes its area_code.
          - name: area_code
            data_type: string
            description: The Census's code for the area, or your own. It is kept as text and is no key.
