models:
  - name: completeness_estimates
    description: Every method's estimates of completeness, each with its order of preference.
  - name: ranked_completeness
    description: The same, with the best usable estimate of each population marked.
  - name: chosen_completeness
    description: What divides each population's rates in its adjusted table, and the share of its deaths recorded.
  - name: weighted_completeness
    description: A parent's completeness from its areas' recorded and corrected deaths.
  - name: completeness_problems
    description: Estimates that could not be used as they stand.
