-- The papers' rows of the input table children.
select * from {{ seed_as_input(ref('un_manual_x_children'), 'children') }}
