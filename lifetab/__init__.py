"""The lifetab command: reads files, runs dbt and writes reports. The demography is in the models."""
