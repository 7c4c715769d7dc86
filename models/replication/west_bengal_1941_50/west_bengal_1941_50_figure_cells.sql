-- Table 1, and the figures in the paper's text and footnotes.
with

populations as ({{ west_bengal_rows('populations') }}),

migration as (
    select
        populations.sex,
        fresh.*
    from {{ ref('fresh_migration') }} as fresh
    inner join populations on fresh.population_id = populations.population_id
),

by_sex as (
    select
        sex,
        immigrants * immigrant_survival as immigrants_at_1951,
        emigrants_at_census as emigrants_at_1951
    from migration
),

both_sexes as (
    select
        max(immigration_rate + emigration_rate) as fresh_net_migration_rate,
        sum(immigrants) as fresh_immigrants,
        sum(emigrants) as fresh_emigrants,
        sum(steady_emigrants) as normal_emigrants,
        sum(emigrants_at_census) as emigrants_at_1951
    from migration
),

life_table as (
    select
        *,
        lead(lx, 5) over (partition by sex order by age) / lx as survival_5_years
    from ({{ west_bengal_rows('life_tables') }}) as tables
    where method = 'census_single_year'
),

blend as (
    select * from ({{ west_bengal_rows('excess_mortality') }}) as blends
    where method = 'census_single_year' and age = 41
),

-- The tolerance of a survival is the sum of those of its qx.
figures as (
    {% for relation, sex, age, measure, value, tolerance in [
        ('by_sex', 'sex', 'null', 'immigrants_at_1951', none, '2'),
        ('by_sex', 'sex', 'null', 'emigrants_at_1951', none, '2'),
        ('both_sexes', "'both'", 'null', 'fresh_net_migration_rate', none, '5e-6'),
        ('both_sexes', "'both'", 'null', 'fresh_immigrants', none, '2'),
        ('both_sexes', "'both'", 'null', 'fresh_emigrants', none, '2'),
        ('both_sexes', "'both'", 'null', 'normal_emigrants', none, '2'),
        ('both_sexes', "'both'", 'null', 'emigrants_at_1951', none, '2'),
        ('life_table where age = 0', 'sex', 'null', 'e0', 'ex', '0.1e0'),
        ('life_table where age = 0', 'sex', 'age', 'survival_5_years', none, '0.0065e0'),
        ('life_table where age = 5', 'sex', 'age', 'survival_5_years', none, '0.0025e0'),
        ('life_table where age = 65', 'sex', 'age', 'survival_5_years', none, '0.0044e0'),
        ('blend', 'sex', 'null', 'survival_21_to_41', 'survival', '0.001e0'),
        ('blend', 'sex', 'null', 'survival_21_to_41_blended', 'blended_survival', '0.001e0')
    ] %}
        select
            cast({{ sex }} as string) as sex,
            cast({{ age }} as int) as age,
            '{{ measure }}' as measure,
            {{ value or measure }} as computed,
            cast({{ tolerance }} as double) as tolerance
        from {{ relation }}
        {{ 'union all' if not loop.last }}
    {% endfor %}
)

select
    {{ west_bengal_keys('printed.area') }},
    printed.source_table,
    printed.sex,
    printed.age,
    printed.measure,
    printed.value as published,
    figures.computed,
    figures.tolerance,
    'printed_intermediate' as basis,
    'The migration rates, the survival of immigrants and q0 are as printed: the paper does not print their inputs.'
        as note,
    case
        when
            printed.area != 'West Bengal'
            then 'Quoted from the Census life tables, whose inputs the paper does not print.'
    end
        as not_reproducible
from {{ ref('west_bengal_1941_50_figures') }} as printed
left join figures
    on
        printed.area = 'West Bengal'
        and {{ same('printed', 'figures', ['sex', 'measure']) }}
        and printed.age is not distinct from figures.age
