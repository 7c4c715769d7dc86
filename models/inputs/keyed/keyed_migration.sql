{{ keyed_input('migration') }}
