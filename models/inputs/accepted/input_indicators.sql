{{ accepted_rows('merged_indicators') }}
