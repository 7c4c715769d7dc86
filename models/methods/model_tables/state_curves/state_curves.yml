# Labananda Choudhury and Rajan Sarma, Generation of Model Life Tables for the Major States of India.
models:
  - name: state_curve_series
    description: One row for each age of each table that curves are fitted to, the two sexes combined included.
  - name: state_curve_points
    description: One row for each point of each curve, with the reason if it is dropped.
  - name: fitted_state_curves
    description: One row for each form of each least-squares curve of q(x) or e(x) on e0, as in their Tables 5, 6 and 10.
  - name: refitted_state_curves
    description: The rows of the seed srs_state_curves, as this build's tables give them.
  - name: available_state_curves
    description: One row for each form of each curve, whether given, fitted, shipped or printed.
  - name: state_curve_choices
    description: One row for each population with e0 or child mortality, naming the set of curves that serves it.
  - name: state_curve_entries
    description: One row for each such population, with the e0 at which its curves are read.
  - name: state_curve_probabilities
    description: One row for each age group, with q from the curves or the population's own, and Reed-Merrell ax.
  - name: state_curve_closures
    description: One row for each table, with the open group's e or the scaling that gives it its e0.
  - name: state_curve_schedules
    description: The schedules of the method state_curves.
  - name: state_curve_problems
    description: Tables that the curves cannot give or give doubtfully, and points left out of a fit.
