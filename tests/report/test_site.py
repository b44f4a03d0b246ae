"""The report, opened from a copied folder in headless Chromium."""

import os
import shlex
import shutil
from html.parser import HTMLParser
from urllib.parse import unquote, urlsplit
from xml.etree import ElementTree

import pytest
from selenium import webdriver
from selenium.webdriver.common.by import By
from selenium.webdriver.support.ui import Select, WebDriverWait

from ecorepro.report.inventory import write_inventory
from ecorepro.report.mathml import mathml
from ecorepro.report.recorded import read_claims, read_recorded
from ecorepro.report.site import write_report

MARKUP = '<b>=1+1</b> </script><img src=x onerror="document.title=1"> & | {{ 7 * 7 }}'
CELLS = 6500
WIDTHS = {"desktop": (1366, 768), "phone": (360, 740)}
PROVENANCE = {
    "versions": {"python": "3.11.7"},
    "commit": "0123abc",
    "settings": {"preset": "standard", "plane": 128, "grid": {"rtol": 1e-8}},
    "run_time": {"simulate_chunk": 300.0},
    "total_seconds": 300.0,
    "peak_memory_mb": 400,
    "finished": "2000-01-01T00:00:00+00:00",
    "platform": "Linux x86_64",
}


def report(paper, results):
    write_inventory([paper], results)
    write_report([paper], "standard", read_recorded(results).preset, results, PROVENANCE)


@pytest.fixture(scope="module")
def site(paper, make_results, claim, cell, tmp_path_factory):
    plot = [{"x_label": "t", "x": [0, 1], "series": {"prey": [1, 2]}}]
    first = "demo/table-1/m=0.3,K=6000"
    claims = [cell(0.3, k) for k in range(CELLS)]
    claims[6000:6003] = [
        cell(0.3, k, "transient", finding=first, evidence=plot * (k == 6000)) for k in range(6000, 6003)
    ]
    causes = {"transient": "It stops at t = 80.", "start": "From 3 of 8 starts."}
    hostile = dict.fromkeys(("says", "found", "proof", "note", "fitted"), MARKUP) | {"evidence_level": "proved"}
    claims += [
        claim("main", "transient", headline=True, causes=causes, recheck="Unchanged.", evidence=plot, **hostile),
        claim("formula", "misprint", kind="formula", printed_tex=r"\frac{a_1}{b} < 0", derived_tex=r"\text{<b>x</b>}"),
    ]
    results = make_results(tmp_path_factory.mktemp("made") / "my results", claims)
    report(paper, results)
    return results.rename(tmp_path_factory.mktemp("moved") / "a copy #1")


@pytest.fixture(scope="module")
def chromium(tmp_path_factory):
    binary = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
    driver = shutil.which("chromedriver")
    if not (binary and driver):
        (pytest.fail if os.environ.get("CI") else pytest.skip)("chromium and chromedriver are not both on PATH")
    options = webdriver.ChromeOptions()
    options.binary_location = binary
    flags = "headless disable-gpu disable-quic no-first-run disable-background-networking disable-component-update"
    flags += " disable-sync disable-dev-shm-usage" + " no-sandbox" * (hasattr(os, "geteuid") and os.geteuid() == 0)
    for flag in (*flags.split(), f"user-data-dir={tmp_path_factory.mktemp('profile')}"):
        options.add_argument(f"--{flag}")
    options.set_capability("goog:loggingPrefs", {"browser": "ALL"})
    with webdriver.Chrome(options, webdriver.ChromeService(driver)) as browser:
        yield browser


@pytest.fixture
def visit(chromium):
    """Opens a page. The test fails if the browser logs any error, such as a file that it could not load."""

    def go(folder, address, width="desktop"):
        size = dict(zip(("width", "height"), WIDTHS[width], strict=True))
        chromium.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", size | {"deviceScaleFactor": 1, "mobile": False})
        chromium.get("about:blank")
        chromium.get(f"{folder.as_uri()}/{address}")
        return chromium

    yield go
    assert chromium.get_log("browser") == []


def find(page, selector):
    return page.find_element(By.CSS_SELECTOR, selector)


def count(page, selector):
    return page.execute_script("return document.querySelectorAll(arguments[0]).length", selector)


def fits(page):
    """With everything opened, the page does not scroll sideways."""
    page.execute_script("for (const part of document.querySelectorAll('details')) part.open = true")
    WebDriverWait(page, 20, 0.05).until(lambda _: count(page, ".claim") == count(page, ".claim > .detail"))
    return page.execute_script("const all = document.documentElement; return all.scrollWidth <= all.clientWidth")


class Links(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.targets, self.ids = [], set()
        self.feed(path.read_text(encoding="utf-8"))

    def handle_starttag(self, tag, attributes):
        self.targets += [value for name, value in attributes if name in ("href", "src") and value != "data:,"]
        self.ids |= {value for name, value in attributes if name == "id"}


def broken_links(folder):
    pages = {path: Links(path) for path in [*folder.glob("*.html"), *folder.glob("*/index.html")]}
    ids = {path: links.ids for path, links in pages.items()}
    ids[folder / "claims.html"] = {claim.claim_id for claim in read_claims(folder)}
    for path, links in pages.items():
        for url in map(urlsplit, links.targets):
            target = (path.parent / unquote(url.path)).resolve() if url.path else path
            inside = not url.scheme and target.is_relative_to(folder) and target.is_file()
            if not inside or (url.fragment and unquote(url.fragment) not in ids[target]):
                yield url.geturl()


def test_every_link_leads_somewhere_inside_the_folder(site):
    assert list(broken_links(site)) == []


@pytest.mark.parametrize("width", WIDTHS)
@pytest.mark.parametrize("address", ["index.html", "demo/index.html", "claims.html"])
def test_a_page_fits_and_keeps_text_as_text(visit, site, address, width):
    page = visit(site, address, width)
    assert fits(page)
    assert MARKUP in find(page, "main").text
    assert count(page, "main b:not(.scorecard td b), main i, img[onerror]") == 0


def test_a_table_keeps_its_columns_under_their_headings(visit, site):
    page = visit(site, "demo/index.html", "phone")
    for item in ("#item-table-3", "#item-table-4", "#item-table-5"):
        heading, cell = (find(page, f"{item} {part} tr > :last-child") for part in ("thead", "tbody"))
        assert heading.location["x"] == cell.location["x"]


def bottom(element):
    return element.location["y"] + element.size["height"]


def test_the_first_screen_answers_the_three_questions(visit, site):
    page = visit(site, "index.html")
    answers = find(page, ".answers")
    assert bottom(answers) < WIDTHS["desktop"][1] and find(answers, "img").get_property("naturalWidth") > 0
    assert all(text in answers.text for text in ("0 of 1 main result", "overturns", "Proved exactly"))
    assert "6,497 of 6,500" in find(page, ".scorecard").text
    assert all(
        text in find(page, "body").text for text in ("model-transcribed", "standard preset", "0123abc", "5.0 min")
    )
    find(page, ".scorecard .main a").click()
    assert find(page, "#count").text == "1 claim"


def test_a_finding_shows_its_picture_proof_and_what_it_rests_on(visit, site):
    page = visit(site, "index.html")
    find(page, ".gravest").click()
    finding = find(page, ".finding:target")
    assert find(finding, ".evidence").text == "proved"
    assert "claim-demo-main" in find(finding, ".picture").get_attribute("href")
    assert fits(page)
    fitted, proof, note = (aside.text for aside in finding.find_elements(By.CSS_SELECTOR, ".aside"))
    assert (fitted, proof, note) == (f"Fitted by us. {MARKUP}", f"page 1. {MARKUP}", f"page 1. {MARKUP}")
    assert find(page, "#item-fig-1 .verdict").text.startswith("Differs")


def test_claims_are_paged_filtered_and_searched(visit, site):
    page = visit(site, "claims.html")
    assert (find(page, "#count").text, count(page, ".claim")) == ("1–100 of 6,502 claims", 100)
    find(page, "[data-step='1']").click()
    assert find(page, "#count").text == "101–200 of 6,502 claims"
    Select(find(page, "[name=verdict]")).select_by_value("differs")
    assert count(page, ".claim") == 5
    Select(find(page, "[name=item]")).select_by_value("Table 1")
    assert count(page, ".claim") == 3
    find(page, "[name=search]").send_keys("TRANSIENT k=6002")
    page.refresh()
    assert (count(page, ".claim"), find(page, ".claim").get_attribute("id")) == (1, "demo/table-1/m=0.3,K=6002")
    find(page, "#clear").click()
    assert find(page, "#count").text == "1–100 of 6,502 claims"


def test_a_link_opens_its_claim_whatever_the_filters(visit, site):
    page = visit(site, "claims.html?verdict=reproduced#demo/table-1/m=0.3,K=6001")
    assert 0 <= page.execute_script("return document.querySelector('.claim[open]').getBoundingClientRect().top") < 100
    WebDriverWait(page, 20, 0.05).until(lambda _: find(page, ".detail img").get_property("naturalWidth") > 0)
    assert "claim-demo-table-1-m-0.3-k-6000" in find(page, ".detail img").get_property("currentSrc")
    command = shlex.split(find(page, ".command").text)
    assert command[:5] == ["ecorepro", "explain", "demo/table-1/m=0.3,K=6001", "--recompute", "--results"]
    assert command[5].endswith("/my results")
    page.find_element(By.PARTIAL_LINK_TEXT, "3 cells with another label").click()
    find(page, ".finding:target summary").click()
    find(page, ".finding:target").find_element(By.PARTIAL_LINK_TEXT, "table of claims").click()
    assert find(page, "#count").text.startswith("3 claims in the finding “Table 1: 3 cells")
    assert "There is no claim “%zz”" in find(visit(site, "claims.html#%zz"), "#count").text


def test_a_claim_shows_its_causes_recheck_plot_and_typeset_forms(visit, site):
    page = visit(site, "claims.html")
    assert fits(page)
    main, formula = page.find_elements(By.CSS_SELECTOR, ".detail")[:2]
    for text in ("Fig. 1, page 1", "equilibrium", "transient", "From 3 of 8", "Unchanged.", "demo/main --recompute"):
        assert text in main.text
    assert "claim-demo-main" in find(main, ".picture").get_attribute("href")
    assert find(formula, "mfrac > :first-child").location["y"] < find(formula, "mfrac > :last-child").location["y"]


def test_a_paper_without_claims_has_a_report(visit, paper, make_results, tmp_path):
    report(paper, make_results(tmp_path, []))
    assert "No claim could be tested." in find(visit(tmp_path, "index.html"), ".lead").text
    assert find(visit(tmp_path, "claims.html"), "#count").text == "No claim matches."


@pytest.mark.parametrize("tex", [r"\text{<b>&lt;i>}", r"\href{javascript:x}{y}", r"\style{color:red}{a}", r"\left(<b>"])
def test_tex_cannot_carry_markup(tex):
    for element in ElementTree.fromstring(f"<mrow>{mathml(tex)}</mrow>").iter():
        assert element.tag.startswith("m") or element.tag == "code"
        assert not {"href", "style"} & set(element.attrib)


@pytest.mark.slow
def test_the_report_of_the_bundled_papers(visit, quick_results):
    assert list(broken_links(quick_results)) == []
    for path in [*quick_results.glob("*.html"), *quick_results.glob("*/index.html")]:
        assert "<code>\\" not in path.read_text(encoding="utf-8"), "some TeX was not typeset"
        for width in WIDTHS:
            assert fits(visit(quick_results, path.relative_to(quick_results), width)), (path, width)
    assert bottom(find(visit(quick_results, "index.html"), ".answers")) < WIDTHS["desktop"][1]
    page = visit(quick_results, "claims.html")
    assert find(page, "#count").text.endswith(f"of {len(read_claims(quick_results)):,} claims")
