-- Every setting that a method declares, with its default and the values that it takes.
{{ union_slot('settings', {
    'setting': 'string', 'default_value': 'string', 'allowed_values': 'string',
    'minimum': 'double', 'maximum': 'double', 'description': 'string'
}) }}
