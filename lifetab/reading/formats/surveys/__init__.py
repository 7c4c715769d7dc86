"""A look through a workbook before it is opened: for its size, and for what its reader leaves out."""
