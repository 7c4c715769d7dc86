{{ keyed_input('population') }}
