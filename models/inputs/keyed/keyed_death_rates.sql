{{ keyed_input('death_rates') }}
