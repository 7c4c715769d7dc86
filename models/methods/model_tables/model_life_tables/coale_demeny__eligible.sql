-- The Coale-Demeny tables have one parameter, and take e0 first.
with

positions as (
    {{ model_eligibility('coale_demeny', 'families.coale_demeny_family', ['e0', 'under_five_q', 'infant_q']) }}
)

select * from positions
