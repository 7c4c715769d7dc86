"""On PYTHONPATH, this speeds up dbt and sqlfluff, whose many objects Python looks over far too often."""

import gc

gc.set_threshold(200_000, 50, 100)
