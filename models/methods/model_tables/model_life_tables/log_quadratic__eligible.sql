-- The log-quadratic model starts from child mortality, and keeps its second parameter for e0 or adult mortality.
with

positions as ({{ model_eligibility('log_quadratic', "'standard'", ['under_five_q', 'infant_q', 'e0']) }})

select * from positions
