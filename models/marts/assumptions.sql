-- What each file was taken to mean, where it does not say so in lifetab's own words.
select
    assumed.file,
    assumed.name,
    assumed.value,
    assumed.reason
from ({{ raw_input('reading_assumptions') }}) as assumed
