name: lifetab
version: "0.1.0"
profile: lifetab

flags:
  send_anonymous_usage_stats: false

clean-targets: [target, logs]

models:
  lifetab:
    # Tables, because a view that calls a UDF or reads an input file fails in other clients.
    +materialized: table
    inputs:
      +schema: inputs
    methods:
      +schema: methods
    engine:
      +schema: engine
    replication:
      +schema: papers
      +tags: [papers]
    marts:
      +contract: {enforced: true}
      +persist_docs: {relation: true, columns: true}

seeds:
  lifetab:
    constants:
      +schema: constants
    settings:
      +schema: constants
    # The tag marks what a build of a user's own data has no use for.
    census:
      +schema: papers
      +tags: [papers]
    srs:
      +schema: papers
      +tags: [papers]
    published:
      +schema: published
      +tags: [papers]
