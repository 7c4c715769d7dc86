-- Adds the whole of an area from its rural and urban parts, where it is not given. It takes the two.
with

pieces as (
    {{ as_pieces(ref('sums_over_sex'), 'residence', {'residence': "'total'"},
        "add_totals in ('residence', 'all') and residence in ('rural', 'urban')") }}
),

wanted as (
    select
        pieces.input_table,
        pieces.base_id,
        halves.piece
    from pieces
    cross join (values ('rural'), ('urban')) as halves (piece)
)

{{ with_totals(ref('sums_over_sex'), 'pieces', 'wanted') }}
