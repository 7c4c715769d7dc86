{#
    Indices of age heaping. `counts` has population_id, age, age_width (null for the open group) and population.
    An index is null unless every age of its window is a single year and somebody is counted in it.

    The macros of this folder also make the macros stored in the database. So they use no ref(), and their CTEs
    begin with lt_, which keeps them from hiding a user's table.
#}

{# The rows of the populations that have single years beyond childhood. #}
{% macro single_year_rows(counts) -%}
    select * from {{ counts }}
    where age_width = 1 and population_id in (select population_id from {{ counts }} where age_width = 1 and age >= 10)
{%- endmacro %}

{#
    Myers' blended percentage at each last digit. The range is whole decades. In the first of them the weights rise
    from 1 to 10; the `original` blend also lets them fall from 9 to 0 in the last. The arguments are SQL.
#}
{% macro blended_digits(counts, from_age=10, to_age=69, blend="'pasex'") -%}
    with lt_myers_ages as (
        select
            population_id,
            age % 10 as digit,
            {{ to_age }} - {{ from_age }} + 1 as years_wanted,
            count(*) over (partition by population_id) as years_found,
            population * case
                when age < {{ from_age }} + 10 then age - {{ from_age }} + 1
                when age > {{ to_age }} - 10 and {{ blend }} = 'original' then {{ to_age }} - age
                else 10
            end as blended
        from {{ counts }}
        where age_width = 1 and age between {{ from_age }} and {{ to_age }}
    )

    select
        population_id,
        cast(digit as int) as digit,
        100e0 * sum(blended) / nullif(sum(sum(blended)) over (partition by population_id), 0) as blended_percent
    from lt_myers_ages
    where years_found = years_wanted and years_wanted >= 20 and years_wanted % 10 = 0
    group by population_id, digit
    qualify blended_percent is not null
{%- endmacro %}

{# Shukla's index of preference is the whole sum, 0 to 180. Myers' index as usually quoted is half of it. #}
{% macro myers_indices(digits) -%}
    select
        population_id,
        sum(abs(blended_percent - 10)) as index_of_preference,
        sum(abs(blended_percent - 10)) / 2 as myers
    from {{ digits }}
    group by population_id
{%- endmacro %}

{% macro whipple_indices(single_years) -%}
    select
        population_id,
        500e0 * sum(population) filter (where age % 5 = 0) / nullif(sum(population), 0) as whipple
    from {{ single_years }}
    where age between 23 and 62
    group by population_id
    having count(*) = 40
{%- endmacro %}

{# A digit's share is the mean over two windows of 50 years, from the age in 23-27 that ends like it and from the next. #}
{% macro bachi_indices(single_years) -%}
    with lt_bachi_windows as (
        select
            population_id,
            digit,
            {%- for name, start in {'earlier': 23, 'later': 24}.items() %}
            {%- set in_window = 'age - (digit + 2) % 5 between ' ~ start ~ ' and ' ~ (start + 49) %}
            100e0 * sum(population) filter (where {{ in_window }} and age % 10 = digit)
            / nullif(sum(population) filter (where {{ in_window }}), 0) as {{ name }}{{ ',' if not loop.last }}
            {%- endfor %}
        from {{ single_years }}
        cross join {{ whole_numbers('digit', 0, 9) }} as lt_digits
        where age between 23 and 77
        group by population_id, digit
        having count(*) = 55
    )

    select population_id, sum(abs((earlier + later) / 2 - 10)) / 2 as bachi
    from lt_bachi_windows
    group by population_id
    having count(earlier + later) = 10
{%- endmacro %}

{# Noumbissi's index sets each digit's ages in 23-62 against the five years around them; Spoorenberg sums the departures. #}
{% macro spoorenberg_indices(single_years) -%}
    with lt_neighbourhoods as (
        select
            population_id,
            age,
            population,
            count(*) over (partition by population_id) as years_found,
            sum(population) over (partition by population_id order by age rows between 2 preceding and 2 following) as around
        from {{ single_years }}
        where age between 21 and 64
    ),

    lt_noumbissi as (
        select population_id, 5e0 * sum(population) / nullif(sum(around), 0) as noumbissi
        from lt_neighbourhoods
        where age between 23 and 62 and years_found = 44
        group by population_id, age % 10
    )

    select population_id, sum(abs(noumbissi - 1)) as spoorenberg
    from lt_noumbissi
    group by population_id
    having count(noumbissi) = 10
{%- endmacro %}

{# One row for each population with single years. `digits` comes from blended_digits. #}
{% macro heaping_indices(counts, digits) -%}
    with lt_single_years as ({{ single_year_rows(counts) }})

    select
        lt_populations.population_id,
        whipple,
        case
            when whipple < 105 then 'very accurate'
            when whipple < 110 then 'fairly accurate'
            when whipple < 125 then 'approximate'
            when whipple <= 175 then 'rough'
            when whipple > 175 then 'very rough'
        end as verdict,
        myers,
        index_of_preference,
        bachi,
        spoorenberg
    from (select distinct population_id from lt_single_years) as lt_populations
    {%- for name, indices in {
        'lt_whipple': whipple_indices('lt_single_years'),
        'lt_myers': myers_indices(digits),
        'lt_bachi': bachi_indices('lt_single_years'),
        'lt_spoorenberg': spoorenberg_indices('lt_single_years')
    }.items() %}
    left join ({{ indices }}) as {{ name }} on lt_populations.population_id = {{ name }}.population_id
    {%- endfor %}
{%- endmacro %}
