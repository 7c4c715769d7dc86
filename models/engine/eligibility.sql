-- Whether each method can run on each population that has its kind of input. `lifetab check` counts these rows.
select
    cast(null as bigint) as population_id,
    cast(null as string) as method,
    cast(null as string) as variant,
    cast(null as string) as obstacle
where false
