"""Draws the README's chart from a build of the shipped data: python docs/images/draw.py lifetab.duckdb"""

import sys
from pathlib import Path

from lifetab.report.drawing import chart_style
from lifetab.report.overview_charts import ranking_chart
from lifetab.results.database import PLACE, open_results

STATES = f"""(
    select *, {PLACE} as place from life_expectancy
    where recommended and dataset = 'bhat_2000' and period = '1990-97' and area != 'India'
)"""

with open_results(Path(sys.argv[1])) as results, chart_style():
    chart = ranking_chart(results, STATES)
Path(__file__).with_name("life-expectancy.svg").write_text(chart.svg + "\n", encoding="utf-8")
