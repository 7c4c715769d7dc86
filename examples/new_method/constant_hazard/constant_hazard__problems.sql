-- Why a population with e0 has no table. A warning leaves its other tables alone.
{{ finding('warning', 'e0_too_high',
    'With an e0 of {e0:1}, a constant hazard leaves too many alive at 85, so constant_hazard gives no table.',
    ref('constant_hazard__eligible'), "obstacle = 'e0_too_high'", method='constant_hazard') }}
