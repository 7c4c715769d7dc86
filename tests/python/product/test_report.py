import re
from statistics import median

import pytest

from support.product_cases import DISTRICTS, SCRIPT


def chart_titles(page):
    return {title.split(":")[0] for title in page.locator(".chart figcaption b").all_text_contents()}


def finding(page, label):
    return page.locator(f"#findings dt:text-is('{label}') + dd").inner_text()


def column(page, heading):
    number = page.locator("#table > thead th").all_inner_texts().index(heading)
    cells = page.locator(f"#table > tbody > tr[data-place] > :nth-child({number + 1})")
    return dict(
        zip(
            page.locator("#table > tbody > tr > th").all_text_contents(),
            cells.all_text_contents(),
            strict=True,
        )
    )


def test_the_papers_report_has_the_figures_that_bhat_printed(papers, report):
    page = report(papers, "--area", "Uttar Pradesh")
    printed = papers.rows(
        "replication", paper="bhat_2000", area="Uttar Pradesh", period="1990-97", measure="ex", age=0
    )
    assert page.locator("section").first.get_attribute("id") == "findings"
    assert len(printed) == 2
    for row in printed.itertuples():
        figure = page.locator(".area tr", has_text=f"1990-97, bhat_2000, {row.sex}s").locator("b")
        assert float(figure.text_content()) == pytest.approx(row.published, abs=0.11)
    assert {"Life expectancy at birth over time", "Completeness of death records by age"} <= chart_titles(
        page
    )


def test_a_cell_that_was_fed_in_is_not_counted_as_reproduced(papers, report):
    page = report(papers, "--charts", "0")
    cells = papers.rows("replication")
    assert (cells.basis == "fitted_to_results").any()
    for paper, own in cells.groupby("paper"):
        counts = page.locator("#replication tr", has_text=paper).first.locator("td").all_inner_texts()[2:]
        total, raw, step, fed_in, *rest = (int(count.replace(",", "")) for count in counts)
        reproduced = own[own.status == "reproduced"].basis
        assert (raw, step) == ((reproduced == "inputs").sum(), (reproduced == "printed_intermediate").sum())
        assert fed_in == (own.basis == "fitted_to_results").sum()
        assert total == raw + step + fed_in + sum(rest) == len(own)
        assert raw or re.search(rf"not printed in [^.]*{paper}", page.inner_text("#replication"))
    assert "16 states cannot be called high or low" in finding(page, "High or low")
    assert "Kerala" not in page.inner_text("#findings dl")


def test_every_chart_of_an_area_is_drawn_and_prints(product, report):
    page = report(product, "--area", "Bharat")
    assert chart_titles(page) >= {
        "Death rates by age",
        "Survival",
        "Gaps in life expectancy, by age",
        "Child mortality from mothers' reports",
        "Age pyramid",
        "Digit preference",
        "Census survival ratios",
        "Growth balance",
    }
    pyramid = page.locator("figure", has_text="Age pyramid").text_content()
    assert "Male, as counted" in pyramid and "smoothed" in pyramid
    assert re.search(r"share of deaths recorded is estimated at (79|80|81)%", page.inner_text("#findings"))
    page.emulate_media(media="print")
    page.set_viewport_size({"width": 680, "height": 1000})  # A4 within its margins
    assert page.evaluate("document.documentElement.scrollWidth") <= 680


def test_one_of_640_districts_can_be_found_opened_and_sorted(product, report, tmp_path):
    page = report(product, "--charts", "1")
    assert (tmp_path / "report.html").stat().st_size < 2.5e6
    assert f"middle one of {DISTRICTS} areas" in page.inner_text(".headline")
    assert "missing age" in page.inner_text("#problems")
    page.click("[data-place=India] button")
    page.locator(".details .panels svg").first.wait_for()
    page.fill("#finder input", "district 417")
    page.locator(".area:visible", has_text="District 417").wait_for()
    e0 = product.row("life_expectancy", area="District 417", sex="male", recommended=True).e0
    assert (
        page.locator(".area:visible tr", has_text=re.compile(r"\bmales")).locator("b").inner_text()
        == f"{e0:.1f}"
    )
    assert page.locator("table.life:visible").count() == 1
    page.fill("#finder input", "state 31")
    for first in ("District 639", "District 31"):  # mortality rises with the number
        page.click("#table th button:text-is('Life expectancy')")
        assert page.locator("#table > tbody > tr[data-place$='State 31'] > th").first.inner_text() == first


def test_an_area_is_high_or_low_only_if_its_limits_say_so(product, report):
    page = report(product, "--area", "Counted")
    standings = column(page, "Against the middle")
    # Tiny has the lowest death rates of all, but too few deaths to show it.
    assert {area for area, word in standings.items() if word == "clearly high"} == {"Healthy"}
    assert {area for area, word in standings.items() if word == "clearly low"} == {"Sickly"}
    assert finding(page, "Clearly high").endswith(": Healthy.")
    assert finding(page, "Clearly low").endswith(": Sickly.")
    assert "chance in the counts of deaths" in finding(page, "How sure")
    quotable = product.rows("life_expectancy", parent_area="Counted", recommended=True, do_not_quote=False)
    assert f"is {median(quotable.e0):.1f} years in the middle one of {len(quotable)} " in page.inner_text(
        ".headline"
    )


def test_a_few_areas_are_told_apart_only_where_their_limits_do_not_overlap(product, report):
    page = report(product, "--area", "Healthy", "--area", "Sickly", "--area", "Tiny")
    sentences = finding(page, "High or low").splitlines()
    assert [sentence.split(":")[0] for sentence in sentences] == [
        f"{area} (Counted) is clearly above Sickly (Counted)" for area in ("Healthy", "Tiny")
    ]
    page = report(product, "--area", "Healthy", "--area", "Tiny")
    assert "none is clearly higher" in finding(page, "High or low")


def test_a_doubtful_table_is_marked_and_not_compared(product, report):
    page = report(product, "--area", "Counted")
    assert column(page, "Life expectancy")["Doubtful"].startswith("do not quote")
    assert "Doubtful" not in page.locator("#spread").text_content()
    assert "The life expectancy of Doubtful" in finding(page, "Do not quote")
    e0 = product.row("life_expectancy", area="Doubtful", recommended=True).e0
    assert f"{e0:.1f}" not in page.inner_text("#findings") + page.inner_text("#table")


def test_what_a_model_assumed_is_no_finding(product, report):
    page = report(product, "--area", "Surveyed")
    assert page.inner_text(".headline").startswith("Modelled life expectancy")
    assert "not for errors in the child mortality given" in finding(page, "How sure")
    assert "gap between the sexes" in finding(page, "Do not quote")
    assert "adds most" not in page.inner_text("body")
    assert "Gaps in life expectancy, by age" not in chart_titles(page)
    assert "largely assumed" in page.locator("figure", has_text="Death rates by age").inner_text()


def test_a_projection_is_never_the_latest_figure(product, report):
    page = report(product, "--area", "Improving")
    tables = product.rows("life_expectancy", area="Improving", recommended=True).set_index("period_end")
    assert tables.evidence[2030] == "projected"
    assert f"(2020, females) is {tables.e0[2020]:.1f} years" in page.inner_text(".headline")
    assert re.search(
        rf"about {tables.e0[2030]:.1f} years .* in 2030. That is a projection", page.inner_text("#findings")
    )


def test_users_text_stays_text(product, report):
    for areas in (["--area", SCRIPT, "--area", "District 1"], ["--area", "State 0", "--area", SCRIPT]):
        page = report(product, *areas)
        page.fill("#finder input", "script")
        page.locator(".area h3", has_text=SCRIPT).wait_for()
        assert page.evaluate("window.ran") is None
        assert page.locator("script").count() == 1
        assert SCRIPT in page.title()


def test_an_area_that_was_rejected_has_a_report_of_its_problem(product, report):
    page = report(product, "--area", "without 25")
    assert "no row for age 25" in page.inner_text("#areas")
    assert "left out 1 life table" in page.inner_text("#findings")


def test_a_census_alone_is_reported_by_its_ages(product, report):
    page = report(product, "--area", "level")
    assert "no estimate of life expectancy" in page.inner_text(".headline")
    assert "Here it is 140" in finding(page, "Reported ages")  # 1.4 against a mean of 1


def test_forty_districts_fit_a_phone_and_six_pages(product, report):
    page = report(product, "--area", "State 1", "--area", "State 2")
    assert len(re.findall(rb"/Type /Page\b", page.pdf(prefer_css_page_size=True))) in range(1, 7)
    page.set_viewport_size({"width": 360, "height": 700})
    page.fill("#finder input", "district 417")
    box = page.locator(".area").bounding_box()
    assert box["x"] + box["width"] <= 360
    assert page.evaluate("document.documentElement.scrollWidth") <= 360
