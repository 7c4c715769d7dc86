-- The papers' rows of the input table migration.
select * from {{ seed_as_input(ref('west_bengal_1941_50_migration'), 'migration') }}
