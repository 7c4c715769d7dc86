name: US Social Security Administration
known_by: [x, q x, l x, 12a x]
columns:
  # A(x), a(x) and M(x) are actuaries' functions, not ax and mx.
  "([adnmt]|12a) x": unused
