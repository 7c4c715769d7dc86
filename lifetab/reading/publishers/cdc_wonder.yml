name: CDC WONDER
known_by: [notes, "(single|five|ten) year age.*|age groups? code", deaths]
columns:
  (single|five|ten) year (age groups|ages): age
  (residence |occurrence )?state: state
  (residence |occurrence )?county: county
  (residence |occurrence )?(county|state) code: \2 code
  (.* )?(cause of death|cause list|icd (sub )?chapter)(?<! code): cause
  (crude|age adjusted) rate.*|percent of total deaths: unused
codes:
  period: {'(\d{4}) *\(.*': '\1'}
# Subtotals have "Total" under Notes.
passed_over: {notes: total}
ends_at: "---"
