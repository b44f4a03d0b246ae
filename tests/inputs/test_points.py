import numpy as np
import openpyxl
import pandas as pd
import pyarrow as pa
import pytest

from ecorepro.models.points import point_arrays, read_points, text_columns

CLEAN = {"K": [0.5, 1500.0], "d": [-2.0, 0.001]}


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("K,d\n0.5,-2\n1500,0.001\n", "utf-8-sig"),
        ("K\td\r\n.5\t−2\r\n1.5E3\t1e-3\r\n", "utf-16"),
        ("K;d\r0,5;-2\r1500;0,001", "utf-16-le"),
        ("Größen, K und d\n\nK;d\n0,5;–2\n;\n1500,000;1,0e-3\n", "cp1252"),
        ('sep=,\n, k , "d" ,\n, "0,5" ,\u00a0-2,\n\n,1500, "0,001"\n', "utf-8"),
    ],
)
def test_text_as_people_save_it(tmp_path, model, text, encoding):
    path = tmp_path / "points.csv"
    path.write_bytes(text.encode(encoding))
    assert read_points(path, model).to_dict("list") == CLEAN


def test_xlsx_and_parquet(tmp_path, model):
    book = openpyxl.Workbook()
    book.active.append(["Notes"])
    sheet = book.create_sheet()
    for row in (["My points"], [], ["K", "d"], [0.5, "−2"], [1500, 0.001]):
        sheet.append(row)
    book.save(tmp_path / "points.xlsx")
    pd.DataFrame(CLEAN, index=["a", "b"]).to_parquet(tmp_path / "points.parquet")
    for name in ("points.xlsx", "points.parquet"):
        assert read_points(tmp_path / name, model).to_dict("list") == CLEAN


def test_a_long_file_reads_back_exactly(tmp_path, model):
    points = pd.DataFrame(np.random.default_rng(1).lognormal(0, 20, (2345, 2)), columns=["D", "d"])
    points.to_csv(tmp_path / "points.csv", index=False, sep=";", decimal=",")
    pd.testing.assert_frame_equal(read_points(tmp_path / "points.csv", model), points, check_exact=True)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"", "the table is empty"),
        (b"K,d\n\n", "line 1: the table is empty"),
        (b"1,2\n3,4\n", "numbers come before any header"),
        (b"Kk,d\n1,2\n", "line 1: unknown column 'Kk'. Did you mean 'K'?"),
        (b"K,k\n1,2\n", "'K' appears twice"),
        (b",K\n0,2\n", "line 2: '0' is in column 1, which has no heading"),
        (b"K,d\n1,2\n\n1,nan\n", "line 4, column d: 'nan' is not a finite number"),
        (b"K,d\n1\n", "line 2, column d: a number is missing"),
        (b"K,d\n1,5,2\n", "no heading"),
        (b"K,d\n1_0,2\n", "not a number"),
        (b"K,d\n1e-999,2\n", "outside the range"),
        (b'K,d\n"1,500",2\n', "decimals or thousands"),
        (b"K;d\n1.500;2\n", "decimals or thousands"),
        (b"K;d\n1.500;0,5\n", "mix commas and points"),
        (b'K,d\n1,"2\n3,4\n5,6\n', "line 2: a quotation mark"),
        (b"K,d\n1,2\nK,d\n3,4\n", "line 3, column K"),
        (b'K,d\n"1,200.5",2\n', "'1,200.5' is not a number. Use a decimal point and no thousands separator"),
        ("\nТочки\nK\n1\n".encode("cp1251"), "line 2: the file is not clean UTF-8"),
        ("Größe\nK\n1\n".encode() + b"\xff", "not clean UTF-8"),
        (b"PK\x03\x04 cut short", "cannot be read as xlsx"),
        (b"PAR1 cut short", "cannot be read as parquet"),
        (b"\x00" * 100, "not a text file"),
        (b"K" * 200_000, "line is longer"),
    ],
    ids=lambda value: str(value[:20]),
)
def test_refusals(tmp_path, model, refusal, content, message):
    (tmp_path / "points.csv").write_bytes(content)
    assert message in refusal(read_points, tmp_path / "points.csv", model)


@pytest.mark.parametrize("container", [dict, pd.DataFrame, pa.table])
def test_arrays_follow_the_models_order_and_defaults(model, container):
    starts, parameters = point_arrays(model, container({"d": [7, 8], "x": [0.1, 0.2]}))
    assert starts.tolist() == [[0.1], [0.2]]
    assert parameters.tolist() == [[1, 3, 4, 7], [1, 3, 4, 8]]


def test_a_mapping_may_hold_lone_numbers(model):
    assert point_arrays(model, {})[1].tolist() == [[1, 3, 4, 5]]
    assert point_arrays(model, {"r": 2, "K": [6, 7]})[1].tolist() == [[2, 6, 4, 5], [2, 7, 4, 5]]


@pytest.mark.parametrize(
    ("points", "message"),
    [
        ({"k": [1]}, "Did you mean 'K'?"),
        ({"K": [1, np.nan]}, "row 2, column K"),
        ({"K": [1, None]}, "row 2, column K"),
        ({"K": [1j]}, "one real number a row"),
        ({"K": [1], "r": [1, 2]}, "differ in length"),
        (pd.DataFrame({"K": []}), "empty"),
        (np.zeros((2, 2)), "expected a DataFrame"),
    ],
)
def test_bad_points(model, refusal, points, message):
    assert message in refusal(point_arrays, model, points)


REMARKED = {"K": [2.0, 4.0, 5.0], "Remarks": ["poor, shallow", "", "rich"], "ID": ["a1", "7", "b"]}


@pytest.mark.parametrize("suffix", ["csv", "xlsx", "parquet"])
def test_columns_of_text_are_carried_along(tmp_path, model, suffix):
    path, table = tmp_path / f"points.{suffix}", pd.DataFrame(REMARKED)
    getattr(table, {"xlsx": "to_excel"}.get(suffix, f"to_{suffix}"))(path, index=False)
    assert read_points(path, model).to_dict("list") == table.to_dict("list")


@pytest.mark.parametrize("container", [dict, pd.DataFrame, pa.table])
def test_text_is_no_input_and_gives_way_to_a_result(model, container):
    points = container(REMARKED | {"note": ["x", None, "z"]})
    assert point_arrays(model, points)[1][:, 1].tolist() == REMARKED["K"]
    carried = {name: cells.tolist() for name, cells in text_columns(model, points, ["note"]).items()}
    assert carried == {"Remarks": REMARKED["Remarks"], "ID": REMARKED["ID"], "input_note": ["x", "", "z"]}


def test_a_batch_of_remarks_may_hold_only_numbers(tmp_path, model):
    pd.DataFrame(REMARKED).to_csv(tmp_path / "points.csv", index=False)
    batch = dict(read_points(tmp_path / "points.csv", model).iloc[1:2].items())
    assert text_columns(model, batch, ())["ID"].tolist() == ["7"]


@pytest.mark.parametrize(
    ("points", "message"),
    [
        ({"K": [1, 2], "depth": [3, 4]}, "unknown column 'depth'"),
        ({"K": [1, 2, 3], "depth": ["3,5", "NA", "4-5"]}, "Only a column of text is carried along"),
        ({"d": [1], "Kk": ["high"]}, "Did you mean 'K'?"),
        ({"Remarks": ["lake"]}, "unknown column 'Remarks'"),
    ],
)
def test_a_column_that_may_be_a_misnamed_input_is_refused(tmp_path, model, refusal, points, message):
    assert message in refusal(point_arrays, model, points)
    pd.DataFrame(points).to_csv(tmp_path / "points.csv", index=False)
    pd.DataFrame(points).to_parquet(tmp_path / "points.parquet")
    for name in ("points.csv", "points.parquet"):
        assert message in refusal(read_points, tmp_path / name, model)
