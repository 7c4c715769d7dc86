{{ keyed_input('deaths') }}
