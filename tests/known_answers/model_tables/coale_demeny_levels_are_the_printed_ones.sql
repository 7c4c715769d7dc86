-- Coale and Demeny (1966): a female level has an e0 of 17.5 + 2.5 times its number, in every family. West level 9 has a
-- female q(0) of 0.17775 and a male e0 of 37.301. Both sexes are 105 boys and 100 girls.
{% call known_answer([]) %}

levels as (from {{ ref('coale_demeny_levels') }}),

found_errors as (
    select family, count(*) as levels, round(max(abs(ex - 17.5 - 2.5 * level)), 2) as error
    from levels
    where sex = 'female' and age = 0 and level <= 24
    group by family
),

found_ninth as (from levels where family = 'west' and level = 9 and age in (0, 60)),

exactly_errors as (select unnest(['west', 'north', 'east', 'south']) as family, 24 as levels, 0 as error),

expected_ninth as (select 'female' as sex, 0 as age, 0.17775 as qx, 5e-5 as tolerance),

expected_ninth_2 as (select 'male' as sex, 0 as age, 37.301 as ex, 2e-5 as tolerance),

expected_ninth_3 as (
    select 'both' as sex, age, sum(births * lx) as lx, sum(births * person_years_above) as person_years_above
    from (select *, if(sex = 'male', 105, 100) / 205 as births from found_ninth where sex != 'both')
    group by age
)

{% endcall %}
