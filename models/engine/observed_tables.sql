{{ stage_tables('observed') }}
