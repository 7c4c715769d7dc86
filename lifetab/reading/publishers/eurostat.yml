name: Eurostat
known_by: [age, "geo( time.*)?"]
columns:
  geo( time.*)?: area
  time( period)?: period
  obs value|values: value
  icd10: cause
  indic de: indicator
  dataflow|structure.*|last update|freq|obs flag|conf status|unit|flag and footnotes|citizen|c birth|resid: unused
  # The labels that stand beside the codes.
  time frequency|unit of measure|age class|geopolitical entity.*|observation .*|confidentiality .*: unused
  demographic indicator: unused
codes:
  indicator:
    deathrate.*|age specific death rate.*: mx
    probdeath.*|probability of dying.*: qx
    survivors.*|number left alive.*: lx
    lifexp.*|life expectancy.*: ex
    numberdying.*|probsurv.*|pylived.*|totpylived.*: unused
  # A code may have its label after it.
  age: {"(\\S+?):.*": '\1'}
  sex: {"(\\w):.*": '\1'}
  area: {"\\w+:(.*)": '\1'}
  period: {'(\d{4})-01-01': '\1'}
  cause: {A-R_V-Y: All causes}
flags: " +[a-z]{1,4}$"
kept:
  unit: "nr|yr|nr:.*|yr:.*|number|years?"
  citizen: total(:.*)?
  c birth: total(:.*)?
  resid: tot_resid(:.*)?|all deaths of residents.*
figures:
  demo (r )?(pjan|d2jan)|\bpop(ulation)?\b: Population on 1 January
  demo (r )?magec|hlth cd aro: Deaths
  demo (r )?mlifexp|demo mlexpec: Life expectancy by age
traits: {source: estimate}
credit: Data extracted on .* from \[ESTAT\]
