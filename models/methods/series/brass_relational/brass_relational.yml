# C. R. Malaker and S. Guha Roy, Reconstruction of Indian Life Tables for 1901-1981 and Projections for 1981-2001 (1990).
models:
  - name: brass_standards
    description: One row for each age of the General standard (Table A) and of each series' mean, as the logit of q.
  - name: brass_fits
    description: One row for each table and standard, with a and b of logit q = a + b logit q(standard), section 2.
  - name: brass_trends
    description: One row for each series, with its standard and the trends of a and b over time (Table B).
  - name: brass_periods
    description: One row for each population that gets a Brass table, with its a and b.
  - name: brass_infant_mortality
    description: One row for each Brass table, with its infant mortality and where that came from (Tables C and D).
  - name: brass_probabilities
    description: One row for each age group of each Brass table; q(1-4) as in Table E, projections as in Table F.
  - name: brass_schedules
    description: The schedules of the method brass_relational.
  - name: brass_problems
    description: Brass tables that cannot be built or deserve doubt, and requests that lead to none.
