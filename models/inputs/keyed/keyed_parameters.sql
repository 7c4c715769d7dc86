{{ keyed_input('parameters') }}
