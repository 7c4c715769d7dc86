# For .github/workflows/ of a repository that keeps lifetab's input tables in data/. See docs/dbt-and-ci.md.
name: Check the data

on: [push, pull_request]

permissions:
  contents: read

jobs:
  life-tables:
    runs-on: ubuntu-latest
    env:
      # Repository variables: lifetab's address, and a tag or branch of it.
      LIFETAB_GIT_URL: ${{ vars.LIFETAB_GIT_URL }}
      LIFETAB_REVISION: ${{ vars.LIFETAB_REVISION }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - name: Install lifetab
        run: |
          git clone --quiet --depth 1 --branch "$LIFETAB_REVISION" "$LIFETAB_GIT_URL" lifetab
          pip install --quiet --constraint lifetab/requirements.txt dbt-core dbt-duckdb numpy pyarrow
      - name: Build, and fail if any input is rejected
        run: |
          cd lifetab
          dbt build --quiet --vars '{data_dir: ../data, strict: true}' --exclude tag:papers test_type:unit
      - uses: actions/upload-artifact@v4
        if: always()
        with:
          name: life-tables
          path: lifetab/lifetab.duckdb
