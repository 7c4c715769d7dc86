"""What the tests share: building a database, and populations whose truth is known."""
