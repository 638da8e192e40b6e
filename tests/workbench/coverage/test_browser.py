"""The web page, opened from a file in Chromium."""

import shutil

import pytest

from tests.workbench.coverage.samples import AWKWARD, AWKWARD_SUITE, MIXED, run_of
from toolchain.workbench.coverage.reports.html import html_report

playwright = pytest.importorskip("playwright.sync_api", reason="needs Playwright")
QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync"]


@pytest.fixture(scope="module")
def browser():
    found = filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome")))
    if not (program := next(found, None)):
        pytest.skip("needs Chromium")
    with playwright.sync_playwright() as driver:
        # No name resolves, so the browser stays off the network.
        flags = [*QUIET, "--disable-quic", "--host-resolver-rules=MAP * ~NOTFOUND"]
        yield (launched := driver.chromium.launch(executable_path=program, args=flags))
        launched.close()


@pytest.fixture
def show(browser, tmp_path):
    """Opens the report on a suite. The page may load nothing else, and log no error."""
    path, requests, errors = tmp_path / "report.html", [], []

    def opened(suite, **settings):
        path.write_text(html_report(run_of(suite, drafts=None)), encoding="utf-8")
        page = browser.new_page(**settings)
        page.on("request", lambda request: requests.append(request.url))
        page.on("console", lambda message: errors.append(message.text))
        page.on("pageerror", lambda error: errors.append(error))
        page.goto(path.as_uri())
        return page

    yield opened
    assert (requests, errors) == ([path.as_uri()], [])


def sentences(page):
    return page.locator("#items tbody tr:visible td:nth-child(2)").all_inner_texts()


def test_filters(show):
    page = show(MIXED)
    assert len(sentences(page)) == 10
    page.get_by_role("button", name="add 'backpack'", exact=True).click()
    assert sentences(page) == ["John sees the backpack", "the backpack sleeps in the tent"]
    assert page.inner_text("#count") == "2 of 10 items"
    page.keyboard.press("Enter")
    assert len(sentences(page)) == 10
    page.get_by_label("Find").fill("ZOÉ")
    assert len(sentences(page)) == 3
    page.get_by_label("Show").select_option("failures")
    assert sentences(page) == ["*Zoé sleeps deeply deeply"]
    page.get_by_role("button", name="agreement").click()
    assert len(sentences(page)) == 4


def test_markup_in_a_sentence_stays_text(show):
    # Without its security policy, so that the escaping alone is on trial.
    page = show(AWKWARD_SUITE, bypass_csp=True)
    assert sentences(page) == AWKWARD
    assert page.title() == "toy on suite"


def test_it_reads_on_a_phone_with_no_scripts(show):
    page = show(MIXED, java_script_enabled=False, viewport={"width": 360, "height": 640})
    assert len(sentences(page)) == 10
    assert not page.is_visible("#controls")
    assert page.evaluate("document.documentElement.scrollWidth") <= 360
