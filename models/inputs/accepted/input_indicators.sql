-- A population's single figures.
select * from ({{ accepted_rows('merged_indicators') }}) as accepted
