"""What only shows when the files are taken together."""
