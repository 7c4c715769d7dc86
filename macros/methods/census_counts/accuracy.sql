{# The UN's age and sex ratio scores in each of the five groupings, after Shukla (1984), chapter II. #}

{# A grouping is known by the age at which its first group starts: 2 is 2-6, 7-11 and so on. #}
{% macro grouping_label(grouping_start) -%}
    concat(cast({{ grouping_start }} as string), '-', cast({{ grouping_start }} + 4 as string))
{%- endmacro %}

{% macro joint_score(male_score, female_score, sex_ratio_score) -%}
    {{ male_score }} + {{ female_score }} + 3 * {{ sex_ratio_score }}
{%- endmacro %}

{# Every other group of a grouping holds the same five digits, which should have half of the blended population. #}
{% macro grouping_deviations(digits) -%}
    select population_id, grouping_start, abs(sum(blended_percent) - 50) as deviation_from_50
    from {{ digits }}
    inner join {{ whole_numbers('grouping_start', 0, 4) }} as lt_groupings
        on digit between grouping_start and grouping_start + 4
    group by population_id, grouping_start
{%- endmacro %}

{#
    The first 15 five-year groups of each grouping that the ages allow, with their ratios. `counts` has
    population_id, sexes_id (shared by the sexes of one census), sex, age, age_width and population.
#}
{% macro age_group_ratios(counts) -%}
    with lt_groups as (
        select
            population_id,
            sexes_id,
            sex,
            grouping_start,
            cast(min(age) as int) as group_age,
            cast(sum(population) as double) as people
        from {{ counts }}
        cross join {{ whole_numbers('grouping_start', 0, 4) }} as lt_groupings
        where age - grouping_start between 0 and 74 and (age - grouping_start) % 5 + age_width <= 5
        group by population_id, sexes_id, sex, grouping_start, age - (age - grouping_start) % 5
        having sum(age_width) = 5
    ),

    lt_sized_groups as (
        select *, count(*) over (partition by population_id, grouping_start) as group_count
        from lt_groups
    ),

    -- A few single years at the start of a table do not make a grouping.
    lt_whole_groupings as (
        select * from lt_sized_groups
        qualify group_count >= greatest(3, max(group_count) over (partition by population_id) - 1)
    ),

    lt_neighbours as (
        select
            *,
            case when lead(group_age) over by_age - lag(group_age) over by_age = 10
                then lag(people) over by_age + lead(people) over by_age end as neighbours,
            max(case when sex = 'male' then people end) over across_sexes as males,
            max(case when sex = 'female' then people end) over across_sexes as females
        from lt_whole_groupings
        window
            by_age as (partition by population_id, grouping_start order by group_age),
            across_sexes as (partition by sexes_id, group_age)
    )

    select
        population_id,
        sexes_id,
        sex,
        grouping_start,
        {{ grouping_label('grouping_start') }} as age_grouping,
        group_age as age,
        people as population,
        200 * people / nullif(neighbours, 0) as age_ratio,
        100 * males / nullif(females, 0) as sex_ratio,
        100 * males / nullif(males + females, 0) as masculinity_proportion,
        100 * (males - females) / nullif(males + females, 0) as percent_excess_males
    from lt_neighbours
{%- endmacro %}

{# The mean of the terms that meet a condition; null if one of them is. #}
{% macro mean_of_all(term, condition) -%}
    case when count({{ term }}) filter (where {{ condition }}) = count(*) filter (where {{ condition }})
        then avg({{ term }}) filter (where {{ condition }}) end
{%- endmacro %}

{# One row for each sexes_id and grouping. `ratios` comes from age_group_ratios and `digits` from blended_digits. #}
{% macro accuracy_scores(counts, ratios, digits) -%}
    with lt_ranges as (
        select sexes_id, min(age - grouping_start) as first_step, max(age - grouping_start) as last_step
        from {{ ratios }}
        group by sexes_id, population_id, grouping_start
    ),

    -- Scores can be compared only if each has the same number of terms.
    lt_shared_ranges as (
        select sexes_id, max(first_step) as first_step, min(last_step) as last_step
        from lt_ranges
        group by sexes_id
    ),

    lt_terms as (
        select
            lt_ratios.*,
            age - grouping_start > first_step as has_younger,
            age - grouping_start < last_step as has_older,
            abs(age_ratio - 100) as age_term,
            case when lag(age) over by_age = age - 5 then abs(sex_ratio - lag(sex_ratio) over by_age) end as sex_term
        from {{ ratios }} as lt_ratios
        inner join lt_shared_ranges on lt_ratios.sexes_id = lt_shared_ranges.sexes_id
        where age - grouping_start between first_step and last_step
        window by_age as (partition by population_id, grouping_start order by age)
    ),

    lt_scores as (
        select
            lt_terms.sexes_id,
            lt_terms.grouping_start,
            age_grouping,
            min(age) as age_from,
            max(age) + 4 as age_to,
            {%- for sex in ['male', 'female', 'both'] %}
            {{ mean_of_all('age_term', "sex = '" ~ sex ~ "' and has_younger and has_older") }} as age_ratio_score_{{ sex }},
            max(case when sex = '{{ sex }}' then deviation_from_50 end) as deviation_from_50_{{ sex }},
            {%- endfor %}
            {{ mean_of_all('sex_term', "sex = 'male' and has_younger") }} as sex_ratio_score
        from lt_terms
        left join ({{ grouping_deviations(digits) }}) as lt_deviations
            on lt_terms.population_id = lt_deviations.population_id and lt_terms.grouping_start = lt_deviations.grouping_start
        group by lt_terms.sexes_id, lt_terms.grouping_start, age_grouping
    ),

    lt_sizes as (
        select sexes_id, sum(population) filter (where sex != 'both') as people
        from {{ counts }}
        group by sexes_id
    ),

    lt_joint_scores as (
        select
            lt_scores.*,
            {{ joint_score('age_ratio_score_male', 'age_ratio_score_female', 'sex_ratio_score') }} as joint_score,
            -- The part of the score that chance alone gives a population of under a million.
            greatest(3500 / sqrt(nullif(people, 0)) - 3.5e0, 0) as size_allowance,
            coalesce(
                age_ratio_score_male + age_ratio_score_female, age_ratio_score_both, age_ratio_score_male, age_ratio_score_female
            ) as age_ratio_scores
        from lt_scores
        inner join lt_sizes on lt_scores.sexes_id = lt_sizes.sexes_id
    )

    select
        sexes_id,
        grouping_start,
        age_grouping,
        age_from,
        age_to,
        age_ratio_score_male,
        age_ratio_score_female,
        age_ratio_score_both,
        sex_ratio_score,
        joint_score,
        joint_score - size_allowance as size_adjusted_joint_score,
        case
            when age_to - age_from < 49 then null
            when joint_score < 20 then 'accurate'
            when joint_score <= 40 then 'inaccurate'
            when joint_score > 40 then 'highly inaccurate'
        end as verdict,
        deviation_from_50_male,
        deviation_from_50_female,
        deviation_from_50_both,
        -- Without a joint score the age ratios decide. Rounding keeps binary noise from breaking a tie.
        age_ratio_scores is not null and row_number() over (
            partition by sexes_id
            order by
                round(joint_score, 9) nulls last,
                round(case when joint_score is null then age_ratio_scores else 0 end, 9) nulls last,
                round(coalesce(deviation_from_50_male + deviation_from_50_female, 0), 9),
                grouping_start
        ) = 1 as best
    from lt_joint_scores
{%- endmacro %}
