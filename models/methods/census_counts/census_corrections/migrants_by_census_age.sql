-- Migrants moved from their own age groups to those of the later census (Shukla 1984, chapter III B).
with

given as ({{ accepted_rows('migration_series') }}),

census as (
    select * from {{ ref('paired_censuses') }}
    where census = 2 and population_id in (select given.population_id from given)
),

-- Net figures have both signs, so those of unstated age go by size. With no stated age they are one open group.
stated as (
    select
        population_id,
        is_share,
        kind,
        age,
        age_width,
        sum(case when given.age is not null then abs(amount) else 0 end) over by_series as stated_size,
        sum(case when given.age is null then amount else 0 end) over by_series as unstated,
        amount + coalesce(unstated * abs(amount) / nullif(stated_size, 0), 0) as migrants
    from given
    window by_series as (partition by series_id)
),

-- Shukla takes 68+ as five years wide: two fifths go to 65-69, and the rest to 70+.
cut as (
    select
        *,
        case when age_width is null and age >= 65 then (5 - age % 5) % 5 else 0 end as years_cut
    from stated
    where age is not null
),

pieces as (
    {% for relation, age, age_width, migrants, condition in [
        ('cut', 'cut.age + years_cut', 'cut.age_width', 'cut.migrants * (1 - years_cut / 5)', 'true'),
        ('cut', 'cut.age', 'years_cut', 'cut.migrants * years_cut / 5', 'years_cut > 0'),
        ('stated', '0', 'null', 'unstated', 'stated.age is null and stated_size = 0')
    ] %}
        select
            population_id,
            is_share,
            kind,
            {{ age }} as age,
            {{ age_width }} as age_width,
            {{ migrants }} as migrants
        from {{ relation }}
        where {{ condition }}
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

crossings as (
    select
        census.population_id,
        census.age,
        pieces.is_share,
        pieces.kind,
        least({{ group_end('pieces') }}, {{ group_end('census') }}) - greatest(pieces.age, census.age) as shared_years,
        coalesce(shared_years / census.age_width, 1) * greatest(census.population, 1e-9) as people,
        pieces.age_width as piece_width,
        pieces.migrants as piece_migrants
    from pieces
    inner join census
        on
            pieces.population_id = census.population_id
            and pieces.age < {{ group_end('census') }}
            and census.age < {{ group_end('pieces') }}
),

-- A closed group is spread evenly over its years, and an open one like the people counted at its ages.
spread as (
    select
        *,
        piece_migrants * coalesce(
            shared_years / piece_width, people / sum(people) over (partition by population_id, kind, piece_width)
        ) as migrants
    from crossings
)

select
    population_id,
    age,
    sum(case when kind = 'displaced' then migrants end) as displaced,
    sum(case when kind != 'displaced' and not is_share then migrants end) as given_migrants,
    sum(case when is_share then migrants end) as immigrant_share
from spread
group by population_id, age
