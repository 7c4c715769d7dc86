{{ stage_tables('derived') }}
