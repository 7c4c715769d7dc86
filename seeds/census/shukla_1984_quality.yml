# Figures from S. Shukla, Problems in the Construction of State Level Life Tables (Jawaharlal Nehru University, 1984).
# The transcription is model-labelled.
seeds:
  - name: shukla_1984_digit_percentages
    description: Tables 3A and 3B. They stand in for the single-year counts, which are not printed.
    config:
      column_types:
        area: string
        period: string
        sex: string
        digit: int
        blended_percent: double
  - name: shukla_1984_ratio_scores
    description: The parts of the joint score, from Table 4. No sex ratio score is printed for 1971.
    config:
      column_types:
        area: string
        period: string
        age_grouping: string
        age_ratio_score_male: double
        age_ratio_score_female: double
        sex_ratio_score: double
