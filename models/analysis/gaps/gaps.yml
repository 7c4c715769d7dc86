models:
  - name: gap_requests
    description: The comparisons wanted of each population, and whether the size limit rules them out.
  - name: gap_comparisons
    description: Pairs of recommended tables whose populations differ in one key.
  - name: gap_problems
    description: One warning for the populations that the size limit leaves out.
