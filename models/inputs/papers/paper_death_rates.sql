-- The papers' rows of the input table death_rates.
select * from {{ seed_as_input(ref('bhat_2000_death_rates'), 'death_rates') }}
