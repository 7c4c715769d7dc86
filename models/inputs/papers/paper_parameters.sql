-- The papers' rows of the input table parameters.
select * from {{ seed_as_input(ref('shukla_1984_parameters'), 'parameters') }}
union all
select * from {{ seed_as_input(ref('west_bengal_1941_50_parameters'), 'parameters') }}
union all
select * from {{ seed_as_input(ref('choudhury_sarma_parameters'), 'parameters') }}
union all
select * from {{ seed_as_input(ref('malaker_guha_roy_1990_parameters'), 'parameters') }}
