-- The life tables of the sound estimated schedules.
with

schedules as ({{ sound_schedules(ref('estimated_schedules'), ref('estimated_tables')) }})

select * from ({{ life_table_columns('schedules') }})
