-- The papers' rows of the input table population.
select * from {{ seed_as_input(ref('bhat_2000_population'), 'population') }}
union all
select * from {{ seed_as_input(ref('west_bengal_1941_50_population'), 'population') }}
