-- The papers' rows of the input table indicators.
select * from {{ seed_as_input(ref('bhat_2000_indicators'), 'indicators') }}
union all
select * from {{ seed_as_input(ref('shukla_1984_indicators'), 'indicators') }}
union all
select * from {{ seed_as_input(ref('west_bengal_1941_50_indicators'), 'indicators') }}
union all
select * from {{ seed_as_input(ref('choudhury_sarma_indicators'), 'indicators') }}
