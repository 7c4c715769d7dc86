-- The papers' rows of the input table settings.
select * from {{ seed_as_input(ref('bhat_2000_settings'), 'settings') }}
union all
select * from {{ seed_as_input(ref('shukla_1984_settings'), 'settings') }}
union all
select * from {{ seed_as_input(ref('west_bengal_1941_50_settings'), 'settings') }}
union all
select * from {{ seed_as_input(ref('choudhury_sarma_settings'), 'settings') }}
union all
select * from {{ seed_as_input(ref('malaker_guha_roy_1990_settings'), 'settings') }}
