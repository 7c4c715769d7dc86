# Figures from S. Shukla, Problems in the Construction of State Level Life Tables (Jawaharlal Nehru University, 1984).
# The transcription is model-labelled.
seeds:
  - name: shukla_1984_heaping_indices
    description: Table 2. Its Myers index is the whole sum, not half of it.
    config:
      column_types:
        area: string
        period: string
        sex: string
        whipple_index: double
        myers_index: double
  - name: shukla_1984_joint_scores
    description: The joint scores of Table 4.
    config:
      column_types:
        area: string
        period: string
        age_grouping: string
        joint_score: double
  - name: shukla_1984_grouping_deviations
    description: The deviations of Myers' index from 50, from Table 4.
    config:
      column_types:
        area: string
        period: string
        sex: string
        age_grouping: string
        deviation_from_50: double
  - name: shukla_1984_quality_errata
    description: Misprints corrected in Tables 2 to 4, with the measures that each corrected cell feeds.
    config:
      column_types:
        area: string
        period: string
        sex: string
        measure: string
        printed: string
        corrected: double
        feeds: string
        evidence: string
  - name: shukla_1984_quality_discrepancies
    description: Cells of Tables 2 and 4 that disagree with the rest of the print, and are kept as printed.
    config:
      column_types:
        area: string
        period: string
        sex: string
        measure: string
        reason: string
