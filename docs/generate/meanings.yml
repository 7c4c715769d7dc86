# What the codes mean whose messages cannot be quoted from a call of `finding`.

# Their whole message is put together in SQL.
models:
  bad_value: A figure is outside its [range](input-tables.md), or is not of its column's type.
  causes_limited_by_table: The life table's ages do not allow some of the measures by cause.
  causes_not_a_fair_sample: The causes are not known to cover 90% of the deaths, so they may not describe the population.
  prevalence_ends_early: The highest band stops short of old age, and is read as open, so healthy years may be too many.
  low_open_age: The open group starts so young that life expectancy is uncertain.

# The file readers' messages are put together in Python.
readers:
  error:
    census_table_not_read: A Census table other than C-13, C-14, C-02 or C-12, or one of some ages only.
    conflicting_files: Two files give one population different figures. Remove one, or tell them apart by period or dataset.
    figures_not_named: Nothing says what the figures are. Name them in the title or headings, or with `--assume`.
    mixed_units: A column of units holds more than one. Give each unit its own file.
    missing_column: The table lacks a column that it needs, or a key that no title or option gives.
    missing_key: A row has figures, but a key is empty.
    misspelt_column: A heading is nearly that of a known column. Correct it, or remove the column.
    needs_c02: Census table C-12 has ages 5-19 only. Add C-02 of the same census and areas.
    no_age_groups: There is only a total for all ages.
    no_rows: There is a header but no figures.
    not_an_input_table: A file that you named is empty, or has no input table's columns.
    not_period_data: The figures are by cohort. Download those by period.
    ragged_row: A row's cells do not fit the header.
    repeated_column: Two columns would be read as the same one. Remove one.
    shares_not_counts: The figures are percentages, where counts are needed.
    state_not_named: In a Census table, a district comes before any row of its state. Keep the state's rows.
    stray_row: A row with a faulty key seems to belong to this population, which lacks its age.
    suppressed_figure: The publisher withheld a figure, which cannot be taken as 0.
    too_large: The file is beyond a [limit](../files.md#large-files).
    total_mismatch: The ages do not add up to the total row. Look for a missing row or a mistyped figure.
    unclear_column: A column names no sex, residence or other key, though those beside it do.
    unclosed_quote: A quotation mark in a text file is never closed.
    unknown_encoding: The text is not Unicode, and its code page cannot be told. Give `--encoding`.
    unreadable_age: An age is in no known [form](../files.md#cells), or could be read in two ways.
    unreadable_file: The file is damaged, cannot be opened, or is in a format that is not read.
    unreadable_number: A figure is no number, or could be read in two ways.
    unreadable_period: A period is no year or range of years.
    unreadable_residence: A residence is not total, rural or urban.
    unreadable_sex: A sex is not male, female or both.
    unreadable_value: A date, a truth value or a word is in no known form.
  warning:
    area_assumed: The area was taken from a title, a sheet's name, a state's code, or a column that may be the residence.
    area_overruled: An option gave another area than the file states.
    cell_without_value: Cells with an error or an uncalculated formula were read as empty, or could not be searched for.
    censuses_too_close: Counts of two files, a few years apart, were paired as censuses. Give estimates the `source` estimate.
    column_not_used: A column is none of the table's.
    decimal_mark_assumed: A point that might separate thousands was read as a decimal point.
    encoding_assumed: The text is not Unicode, and was read as Windows-1252. If that is wrong, give `--encoding`.
    file_not_read: A file or sheet was passed over; the message says why.
    key_filled_down: An empty key was taken from the row above.
    key_not_given: A name or title gives a sex or residence that the file has no column for. Give it with `--assume`.
    limits_not_used: A lower limit is above its upper one, so there is no standard error.
    merged_cells: Counts merged over several ages were read as one group.
    needs_c02: The same, for only some populations.
    needs_c12: Census table C-02 has ages 0-9 in one group. Add C-12, or use C-13 or C-14.
    no_figures: All of a population's cells are empty, so it was passed over.
    oldest_ages_missing: An old age has no figure, so the group before it is the open one.
    option_not_used: An option such as `--assume` applies to no file.
    overlapping_rows: Rows such as 5-19 were set aside, because narrower ones lie within them.
    doubted_by_publisher: The file marks a population's figures as incomplete.
    part_of_the_whole: The filters of a download leave out some causes, months or people.
    period_assumed: The period was taken from a title, a sheet's name or a Census workbook's layout. `--period` overrules it.
    period_overruled: An option gave another period than the file states.
    residence_assumed: The residence was taken from a title or a sheet's name.
    residence_overruled: An option gave another residence than the file states.
    row_not_used: Rows were passed over; the message says why.
    sex_assumed: The sex was taken from a title or a sheet's name.
    sex_overruled: An option gave another sex than the file states.
    sheet_not_read: The sheet is hidden.
    total_assumed: A row with no age equals the sum of the others, and was taken as their total.
    total_mismatch: It is a warning if they differ by 2% or less, or the ages do not start at birth and fall short.
    unit_assumed: The death rates name no unit, so it was told from their size; or a title's words of a unit were not applied.
    version_assumed: A population is given more than once, and its latest figures were read.
    years_assumed: The deaths may be of several years, and the population their mean or their sum; the message says what was taken.
