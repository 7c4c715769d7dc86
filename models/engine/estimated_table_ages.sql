{{ stage_life_tables('estimated') }}
