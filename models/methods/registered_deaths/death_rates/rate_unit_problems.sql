{{ rate_unit_findings(ref('offered_rates')) }}
