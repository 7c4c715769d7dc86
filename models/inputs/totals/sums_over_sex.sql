-- Adds both sexes together, where they are not given so. It takes the two.
with

pieces as (
    {{ as_pieces(ref('sums_over_units'), 'sex', {'sex': "'both'"},
        "add_totals in ('sex', 'all') and sex in ('male', 'female')") }}
),

wanted as (
    select
        pieces.input_table,
        pieces.base_id,
        halves.piece
    from pieces
    cross join (values ('male'), ('female')) as halves (piece)
)

{{ with_totals(ref('sums_over_units'), 'pieces', 'wanted') }}
