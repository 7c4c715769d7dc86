-- A wrong formula shifts the median error long before it breaks a cell's tolerance.
select
    measure,
    median(abs(computed - published)) as median_error
from {{ ref('replication') }}
where paper = 'bhat_2000' and measure in ('lx', 'ex')
group by measure
having median_error >= case measure when 'lx' then 5 else 0.03 end
