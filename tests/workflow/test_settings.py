import pytest
import yaml

from ecorepro.reading.errors import InputError
from ecorepro.workflow.settings import load_settings


def refusal(overrides, files=()):
    with pytest.raises(InputError) as caught:
        load_settings(overrides, files)
    return str(caught.value)


def test_one_number_of_a_preset_can_be_changed_alone():
    standard = load_settings({}).sizes
    changed = load_settings({"presets": {"standard": {"grid": {"rtol": "1e-3", "patience": "1E5"}, "recheck": ".5"}}})
    grid = standard.grid.model_copy(update={"rtol": 0.001, "patience": 100_000})
    assert changed.sizes == standard.model_copy(update={"grid": grid, "recheck": 0.5})


@pytest.mark.parametrize(
    ("overrides", "message"),
    [
        ({"preset": "quik"}, "--config, preset: unknown preset 'quik'. Did you mean 'quick'?"),
        ({"presett": "quick"}, "--config, presett: unknown key 'presett'. Did you mean 'preset'?"),
        ({"results": 1.1}, "--config, results: expected a folder. Put ./ before"),
        ({"results": None}, "--config, results: the value is missing"),
        ({"results": "a{b}"}, "braces"),
        ({"threads": 0}, "--config, threads: input should be greater than or equal to 1"),
        ({"presets": {"quick": {"plane": "10.5"}}}, "--config, presets.quick.plane: expected a whole number"),
        ({"presets": {"quick": {"grid": {"rtol": "nan"}}}}, "--config, presets.quick.grid.rtol"),
        ({"presets": {"mine": {"plane": 8}}}, "--config, presets.mine.line: the key 'line' is missing"),
    ],
)
def test_a_bad_setting_is_named(overrides, message):
    assert message in refusal(overrides)


def test_a_problem_in_a_config_file_has_its_line(tmp_path):
    path = tmp_path / "mine.yaml"
    path.write_text("threads: 1\nthreads: 2\npresets:\n  quick:\n    plane: 1\n")
    first, second = refusal(yaml.safe_load(path.read_text()), [path]).splitlines()
    assert first.startswith(f"{path}, line 2") and "duplicate" in first
    assert second.startswith(f"{path}, line 5 (presets.quick.plane)")
