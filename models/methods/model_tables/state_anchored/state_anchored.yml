models:
  - name: anchor_places
    description: One row for each population with e0 or child mortality, and each area that could anchor it.
  - name: anchors
    description: How each possible anchor departs from the log-quadratic model, by age.
  - name: refitted_anchors
    description: The seed srs_anchors as this build's tables give it. `lifetab refit` writes it out.
  - name: anchor_choices
    description: The anchor of each population, and its weight.
  - name: anchored_positions
    description: Each anchored population's infant and under-five mortality, and its log-quadratic level.
  - name: anchored_schedules
    description: The state_anchored schedules.
  - name: anchored_limits
    description: The 95% limits of their life expectancies.
  - name: anchored_problems
    description: Warnings about anchors.
