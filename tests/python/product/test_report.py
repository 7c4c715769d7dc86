import re
import shutil

import pytest
from playwright.sync_api import sync_playwright

from lifetab.cli import main
from support.product_cases import DISTRICTS, SCRIPT


@pytest.fixture(scope="module")
def browser():
    if not (program := shutil.which("chromium") or shutil.which("chromium-browser")):
        pytest.skip("Chromium is not installed")
    with sync_playwright() as driver:
        yield driver.chromium.launch(executable_path=program)


@pytest.fixture
def report(browser, tmp_path):
    """Writes and opens a report, which must ask for nothing but itself and raise no error."""
    requests, faults = [], []
    page = browser.new_page(offline=True)
    page.on("request", lambda request: requests.append(request.url))
    page.on("pageerror", lambda error: faults.append(error))
    page.on("console", lambda message: faults.append(message.text))
    path = tmp_path / "report.html"

    def write_and_open(database, *options):
        assert main(["report", str(database.path), "-o", str(path), *options]) == 0
        page.goto(path.as_uri(), timeout=120_000)
        return page

    yield write_and_open
    page.close()
    assert (set(requests), faults) == ({path.as_uri()}, [])


def chart_titles(page):
    return {title.split(":")[0] for title in page.locator("figcaption b").all_text_contents()}


def test_the_papers_report_has_the_figures_that_bhat_printed(papers, report):
    page = report(papers, "--area", "Uttar Pradesh")
    printed = papers.rows(
        "replication", paper="bhat_2000", area="Uttar Pradesh", period="1990-97", measure="ex", age=0
    )
    assert page.locator("section").first.get_attribute("id") == "findings"
    assert len(printed) == 2
    for row in printed.itertuples():
        summary = page.locator("#areas tr", has_text=f"1990-97, bhat_2000, {row.sex}").filter(
            has=page.locator("b")
        )
        assert float(summary.locator("b").text_content()) == pytest.approx(row.published, abs=0.11)
    assert {"Life expectancy at birth over time", "Completeness of death records by age"} <= chart_titles(
        page
    )
    cells = len(papers.rows("replication", paper="bhat_2000", area="Uttar Pradesh"))
    assert (
        page.locator("#replication tr", has_text="bhat_2000").first.locator("td").nth(2).inner_text()
        == f"{cells:,}"
    )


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
    page.set_viewport_size({"width": 670, "height": 1000})  # A4 within its margins
    assert page.evaluate("document.documentElement.scrollWidth") <= 670
    assert page.pdf().startswith(b"%PDF")


def test_one_of_640_districts_can_be_found(product, report, tmp_path):
    page = report(product, "--charts", "1")
    assert (tmp_path / "report.html").stat().st_size < 6e6
    findings = page.inner_text("#findings")
    assert re.search(
        rf"Among {DISTRICTS} areas .* males runs from .* District 639, .* District 0, State 0", findings
    )
    assert re.search(r"India, 2021: life expectancy at birth is [\d.]+ years \(95% limits", findings)
    assert "missing age" in page.inner_text("#problems")
    page.click("[data-place=India] summary")
    page.locator("[data-place=India] svg").first.wait_for()
    page.fill("#finder input", "district 417")
    (district,) = page.locator(".area:not([hidden])").all()
    e0 = product.row("life_expectancy", area="District 417", sex="male", recommended=True).e0
    assert f"Male {e0:.1f}" in district.locator("summary").inner_text()
    assert district.locator("table.life").is_visible()
    page.fill("#finder input", "District 63")
    page.evaluate("dispatchEvent(new Event('beforeprint'))")
    assert page.locator(".area:not([hidden]):not([open])").count() == 0


def test_users_text_stays_text(product, report):
    page = report(product, "--area", SCRIPT, "--area", "District 1")
    assert page.evaluate("window.ran") is None
    assert page.locator("script").count() == 1
    assert SCRIPT in page.title()
    assert page.locator("svg text", has_text="</svg><script>").count() == 1


def test_a_doubtful_table_is_marked_and_not_ranked(product, report):
    page = report(product, "--area", "village", "--area", "three years", "--area", "Odisha", "--charts", "0")
    assert "do not quote" in page.inner_text("[data-place=village] summary")
    assert "village" not in page.locator("figure").text_content()
    assert "too doubtful to quote: 1." in page.inner_text("#findings")


def test_an_area_that_was_rejected_has_a_report_of_its_problem(product, report):
    page = report(product, "--area", "without 25")
    assert "no row for age 25" in page.inner_text("#areas")
    assert "left out for them: 1" in page.inner_text("#findings")
