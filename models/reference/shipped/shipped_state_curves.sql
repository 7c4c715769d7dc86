-- The curves that come with the project: those fitted to the SRS's tables, and those that Choudhury and Sarma print.
with

curves as (
    select
        'shipped' as curve_source,
        area,
        residence,
        sex,
        period_start,
        period_end,
        measure,
        age,
        form,
        form_rank,
        centre,
        b0,
        b1,
        0e0 as b2,
        0e0 as b3,
        r_squared,
        table_count,
        lowest_e0,
        highest_e0
    from {{ ref('srs_state_curves') }}
    union all
    select
        'printed' as curve_source,
        area,
        residence,
        sex,
        period_start,
        period_end,
        measure,
        age,
        form,
        1 as form_rank,
        0e0 as centre,
        b0,
        b1,
        b2,
        b3,
        r_squared,
        null as table_count,
        lowest_e0,
        highest_e0
    from {{ ref('printed_state_curves') }}
)

select
    curves.*,
    {{ id_of(['curves.curve_source', 'curves.area', 'curves.residence', 'curves.sex']) }} as curve_set_id,
    {{ area_id('known.area_above', 'curves.area') }} as area_id
from curves
left join {{ ref('known_areas') }} as known on curves.area = known.area
