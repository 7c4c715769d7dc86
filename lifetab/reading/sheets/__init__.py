"""From a grid of cells to a sheet: its header, its titles, and what each column holds."""
