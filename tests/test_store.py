import pandas as pd
import pytest

from ecorepro import store
from ecorepro.reading.errors import InputError


@pytest.fixture
def table(tmp_path):
    frame = pd.DataFrame({"x": [index / 7 for index in range(500)], "extinct": [["z"], []] * 250})
    store.write_table(frame, tmp_path / "new" / "a@1.5.parquet", {"rtol": 1e-9})
    return frame, tmp_path / "new" / "a@1.5.parquet"


def test_a_table_comes_back_with_its_settings_and_versions(table):
    frame, path = table
    assert store.read_table(path)["extinct"].map(list).tolist() == frame["extinct"].tolist()
    pd.testing.assert_frame_equal(store.read_table(path, ["x"]), frame[["x"]], check_exact=True)
    recorded = store.read_metadata(path)
    assert (recorded["format"], recorded["settings"]) == (1, {"rtol": 1e-9})
    assert recorded["versions"]["pandas"] == pd.__version__


def test_batches_are_joined_in_order(tmp_path):
    store.write_batches((pd.DataFrame({"x": [n, n + 1]}) for n in (0, 2, 4)), tmp_path / "a.parquet", {})
    assert store.read_table(tmp_path / "a.parquet")["x"].tolist() == [0, 1, 2, 3, 4, 5]


@pytest.mark.parametrize("kept", [0, 4, 1000, -1])
def test_a_truncated_file_is_named(table, kept):
    _, path = table
    assert store.has_parquet_ending(path)
    path.write_bytes(path.read_bytes()[:kept])
    assert not store.has_parquet_ending(path)
    with pytest.raises(store.DamagedFileError, match=r"a@1\.5\.parquet: the file is damaged"):
        store.read_table(path)


def test_a_flipped_bit_is_named(table):
    _, path = table
    content = bytearray(path.read_bytes())
    content[300] ^= 1
    path.write_bytes(content)
    with pytest.raises(store.DamagedFileError, match="damaged"):
        store.read_table(path)


def test_missing_foreign_and_newer_files_are_told_apart(tmp_path, monkeypatch):
    path, frame = tmp_path / "a.parquet", pd.DataFrame({"x": [1]})
    with pytest.raises(InputError, match="no such file"):
        store.read_table(path)
    frame.to_parquet(path)
    with pytest.raises(InputError, match="not written by ecorepro"):
        store.read_metadata(path)
    with monkeypatch.context() as patch:
        patch.setattr(store, "FORMAT_VERSION", 2)
        store.write_table(frame, path, {})
    with pytest.raises(InputError, match="newer ecorepro"):
        store.read_table(path)


def test_a_failed_write_keeps_the_old_file_and_leaves_nothing(tmp_path):
    path = tmp_path / "a.csv"
    store.write_text("old", path)
    with pytest.raises(KeyboardInterrupt), store.atomic_path(path) as partial:
        partial.write_text("half")
        raise KeyboardInterrupt
    assert list(tmp_path.iterdir()) == [path]
    assert path.read_text() == "old"


def test_a_folder_is_replaced_whole(tmp_path):
    for name in ("old", "new"):
        with store.atomic_path(tmp_path / "folder") as partial:
            partial.mkdir()
            (partial / name).touch()
    assert [path.name for path in tmp_path.rglob("*")] == ["folder", "new"]
