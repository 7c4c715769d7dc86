"""Words and figures as people write them: ages, numbers, periods and the names of columns."""
