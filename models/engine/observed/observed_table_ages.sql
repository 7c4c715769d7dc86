-- The life tables of the sound observed schedules.
with

schedules as ({{ sound_schedules(ref('observed_schedules'), ref('observed_tables')) }})

select * from ({{ life_table_columns('schedules') }})
