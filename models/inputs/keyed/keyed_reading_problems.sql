{{ keyed_input('reading_problems') }}
