-- The life tables of the sound derived schedules.
with

schedules as ({{ sound_schedules(ref('derived_schedules'), ref('derived_tables')) }})

select * from ({{ life_table_columns('schedules') }})
