with

indices as ({{ heaping_indices(ref('reported_ages'), ref('myers_digits')) }}),

settings as ({{ settings_for('indices', numbers=['myers_from_age', 'myers_to_age']) }})

select
    indices.*,
    cast(settings.myers_from_age as int) as myers_from_age,
    cast(settings.myers_to_age as int) as myers_to_age
from indices
inner join settings on indices.population_id = settings.population_id
