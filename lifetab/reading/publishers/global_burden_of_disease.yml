name: Global Burden of Disease
known_by: [measure( name)?, location( name)?, age( name)?, metric( name)?, val(ue)?]
columns:
  (measure|location|sex|age|cause)( name)?: \1
  val: value
  metric.*|upper|lower: unused
# Under the measure Deaths, a row may hold a rate or a share.
kept: {metric: number, metric name: number}
traits: {source: estimate}
