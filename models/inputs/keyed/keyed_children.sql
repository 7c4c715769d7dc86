{{ keyed_input('children') }}
