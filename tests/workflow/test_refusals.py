import pytest
from scenario import PLAIN, TINY

from ecorepro.papers.paper import load_paper
from ecorepro.reading.errors import InputError
from ecorepro.workflow.results_folder import check_usable


def test_plain_snakemake_names_a_bad_paper_and_writes_no_results(fresh):
    fresh.edit("papers/pond/models/pair.yaml", "x) - d)", "x) - dd)")
    printed = fresh.run(status=2, launch=PLAIN)
    assert "pair.yaml, line 4" in printed and "undefined symbol 'dd'" in printed
    assert not fresh.results.exists()


def test_a_mistyped_paper_gets_the_nearest_name(fresh):
    assert "unknown paper 'pnod'. Did you mean 'pond'?" in fresh.run("pnod", status=2)


def test_a_mistyped_option_gets_one_line(fresh):
    assert fresh.run("--coers=2", status=2) == "unrecognized arguments: --coers=2. See --help.\n"


def test_results_never_go_into_the_papers_own_folder(fresh):
    with pytest.raises(InputError, match="would go into its own folder"):
        check_usable(fresh.folder / "papers", [load_paper(fresh.folder / "papers" / "field")])


def test_a_folder_that_no_run_made_is_not_overwritten(tmp_path):
    papers = [load_paper(TINY / "papers" / "field")]
    (tmp_path / "notes.txt").touch()
    check_usable(tmp_path, papers)
    (tmp_path / "report").mkdir()
    with pytest.raises(InputError, match="report: this would be overwritten"):
        check_usable(tmp_path, papers)


def test_a_paper_cannot_take_a_name_that_the_results_use(fresh):
    folder = (fresh.folder / "papers" / "field").rename(fresh.folder / "papers" / "audit")
    with pytest.raises(InputError, match="Rename the paper's folder"):
        check_usable(fresh.results, [load_paper(folder)])
