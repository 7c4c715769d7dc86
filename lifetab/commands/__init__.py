"""One module per subcommand.

Each has `add_parser(subparsers)`, which adds its parser and calls `set_defaults(run=run)`; `run(arguments)`
returns the exit code. Every module is imported at start-up, so heavy imports belong inside `run`.
"""
