-- 95% limits of life expectancy, from the methods that can give them.
{{ union_slot('limits', {'table_id': 'bigint', 'age': 'int', 'ex_lower': 'double', 'ex_upper': 'double'}) }}
