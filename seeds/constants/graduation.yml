seeds:
  - name: graduation_multipliers
    description: >
      A single year of a five-year group is the sum of multiplier times the group at group_offset from it. The panel is
      the group's place among the closed groups. From Shryock and Siegel, The Methods and Materials of Demography (1973),
      as open-source demographic programs transcribe it. The method osculatory stands in for Kozakiewicz's formula:
      its middle panel is inferred from Life Tables for West Bengal, 1941-50 (Demography India, 1977), and its
      other panels are Sprague's.
    config:
      column_types: {method: string, panel: string, year_in_group: int, group_offset: int, multiplier: double}
  - name: smoothing_methods
    description: Each smoothing, with the closed five-year groups that it needs; empty if it starts from single years.
    config:
      column_types: {method: string, minimum_groups: int}
