"""Speed beside peers and baselines, each pair measured in one run: `make bench`."""
