-- The family of each system, for every population that may enter a model life table.
with

candidates as (
    select population_id from {{ ref('input_indicators') }}
    where coalesce(e0, infant_mortality_per_1000, under_five_mortality_per_1000) is not null
    union all
    select population_id from {{ ref('keyed_children') }}
),

settings as ({{ settings_for('candidates', texts=['family']) }})

select
    settings.population_id,
    populations.sex,
    settings.family in ('latin_american', 'chilean', 'south_asian', 'far_eastern', 'general') as prefers_un,
    {{ coale_demeny_family('settings.family') }} as coale_demeny_family,
    case when prefers_un then settings.family else 'south_asian' end as un_family
from settings
inner join {{ ref('populations') }} as populations on settings.population_id = populations.population_id
