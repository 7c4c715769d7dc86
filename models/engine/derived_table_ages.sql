{{ stage_life_tables('derived') }}
