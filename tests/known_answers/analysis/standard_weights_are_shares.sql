-- Segi's world standard has 12,000 of its 100,000 under age 5, and the European one of 2013 has 2,500 from age 85.
{% call known_answer([]) %}

found_shares as (from {{ ref('standard_ages') }}),

expected_shares (standard, age, share_above) as (values ('segi', 5, 0.88), ('european_2013', 85, 0.025))

{% endcall %}
