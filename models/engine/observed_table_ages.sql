{{ stage_life_tables('observed') }}
