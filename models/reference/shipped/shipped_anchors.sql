-- The shipped anchors, with one for both sexes from the mean of the two.
with

each_sex as (
    select
        {{ area_id('known.area_above', 'known.area') }} as area_id,
        anchors.*
    from {{ ref('srs_anchors') }} as anchors
    inner join {{ ref('known_areas') }} as known on anchors.area = known.area
),

all_sexes as ({{ with_both_sexes('each_sex', ['area_id', 'area', 'residence', 'period_start', 'period_end']) }})

select
    *,
    {{ id_of(['area_id', 'residence', 'period_start', 'period_end', 'sex']) }} as anchor_id
from all_sexes
