{{ keyed_input('life_tables') }}
