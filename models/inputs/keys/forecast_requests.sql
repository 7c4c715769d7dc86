-- The settings that ask for forecasts. Without one, no step of the forecasts runs.
select * from {{ ref('given_settings') }}
where setting = 'forecast_until' and is_valid
