{{ keyed_input('indicators') }}
