models:
  - name: parities
    description: One row for each age group of mothers, with its mean parity and the share of its children dead.
  - name: brass_estimates
    description: One row for each group aged 15 to 49, with its q(x), its date and its place in the model tables.
  - name: child_mortality_problems
    description: Warnings about estimates from children ever born.
