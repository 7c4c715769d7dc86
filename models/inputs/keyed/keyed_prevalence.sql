-- The source prevalence, with a population_id in place of its keys, before any check.
select * from {{ keyed_rows('prevalence') }}
