-- Every method's estimates of completeness. Among a population's, the lowest `preference` is the best; null is unfit.
{{ union_slot('completeness', {
    'population_id': 'bigint', 'method': 'string', 'variant': 'string', 'age_from': 'int', 'age_to': 'int',
    'completeness': 'double', 'preference': 'double'
}, optional={
    'growth_rule': 'string', 'natural_increase_percent': 'double', 'completeness_old_ages': 'double',
    'completeness_all_ages': 'double', 'birth_rate_per_1000': 'double', 'birth_completeness': 'double',
    'sex_ratio_at_birth': 'double', 'open_age_growth_rate': 'double', 'census_coverage_ratio': 'double',
    'completeness_spread': 'double', 'completeness_of_rates': 'double'
}) }}
