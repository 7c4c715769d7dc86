-- The UN's tables have one parameter, and take e0 first.
with

positions as ({{ model_eligibility('un_1982', 'families.un_family', ['e0', 'under_five_q', 'infant_q']) }})

select * from positions
