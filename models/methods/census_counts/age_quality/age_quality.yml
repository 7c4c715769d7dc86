models:
  - name: reported_ages
    description: People at the ages that they reported, without those of unstated age.
  - name: myers_digits
    description: Myers' blended percentage at each last digit (Shukla 1984, chapter II).
  - name: heaping_estimates
    description: The indices of Whipple, Myers, Bachi and Spoorenberg, one row for each population with single years.
  - name: grouping_ratios
    description: Age and sex ratios of each five-year group, in each of the five groupings (Shukla 1984, chapter II).
  - name: grouping_scores
    description: The UN's age ratio, sex ratio and joint scores of each grouping, with the best one marked.
  - name: age_quality_problems
    description: Why an index or a score is empty.
