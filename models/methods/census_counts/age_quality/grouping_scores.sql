{{ accuracy_scores(ref('reported_ages'), ref('grouping_ratios'), ref('myers_digits')) }}
