{{ stage_tables('estimated') }}
