"""`ecorepro classify`: the long-run behaviour of one run."""

import json
import math
from collections.abc import Iterator, Mapping, Sequence
from typing import TYPE_CHECKING, Annotated, Any

import typer

from ecorepro.cli.options import Budget, ModelName, Patience, Settings, Tolerance, read_numerics
from ecorepro.cli.waiting import interruptible, off_main_thread, progress

if TYPE_CHECKING:
    from ecorepro.models.model import Model


def classify(
    name: ModelName,
    settings: Settings = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print one JSON object; a missing value is null.")] = False,
    rtol: Tolerance = None,
    patience: Patience = None,
    budget: Budget = None,
) -> None:
    """Find the long-run behaviour of one run of a model."""
    with interruptible():
        import ecorepro
        from ecorepro.models.vary import parse_settings

        model = ecorepro.load_model(name)
        point = parse_settings(settings or (), model)
        numerics = read_numerics(rtol=rtol, patience=patience, budget=budget)
        with progress("Classifying"):
            (row,) = off_main_thread(ecorepro.classify, model, point, 1, numerics).to_dict("records")
    peaks = {f"peaks_{variable}" for variable in model.variables}
    result = {field: _plain(value, whole=field in peaks) for field, value in row.items()}
    if as_json:
        print(json.dumps(result, allow_nan=False))
        return
    result |= {field: value for field, value in row.items() if value == -math.inf}  # JSON has no such number
    lines = [*_lines(result, model.variables), *_forcing(model, point, result["period"])]
    lines += [("assumed", assumption) for assumption in model.assumed]
    width = max(len(label) for label, _ in lines)
    print("\n".join(f"{label:{width}}  {text}" for label, text in lines))


def _plain(value: Any, whole: bool) -> Any:
    if not isinstance(value, float):
        return value
    if not math.isfinite(value):
        return None
    return int(value) if whole else value


def _forcing(model: "Model", point: Mapping[str, float], period: float | None) -> Iterator[tuple[str, str]]:
    from ecorepro.models.forcing import season

    (length,) = season(model, point)
    if length > 0:
        seasons = (period or 0) / length
        is_locked = seasons > 0 and math.isclose(seasons, round(seasons))
        count = f"; a cycle takes {seasons:.0f} {'season' if round(seasons) == 1 else 'seasons'}" if is_locked else ""
        yield "forcing", f"a season lasts {length:.7g}{count}"


def _exponent(result: Mapping[str, Any], place: int) -> str:
    """With its standard error, where that could change a printed digit."""
    value, error = result[f"lyapunov_{place}"], result[f"lyapunov_error_{place}"]
    if value is None:
        return "unknown"
    return f"{value:.4g} ± {error:.1g}" if error and error > 1e-6 * abs(value) else f"{value:.6g}"


def _eigenvalue(result: Mapping[str, Any], place: int) -> str:
    """A complex pair is written once."""
    real, imaginary = result[f"lyapunov_{place}"], result[f"eigenvalue_imag_{place}"]
    if real is None or imaginary < 0:
        return ""
    return f"{real:.6g} ± {imaginary:.6g}i" if imaginary else f"{real:.6g}"


def _lines(result: Mapping[str, Any], variables: Sequence[str]) -> Iterator[tuple[str, str]]:
    """Labels and texts. A value that does not apply to the regime is left out."""
    regime, horizon = result["regime"], result["horizon"]
    yield "regime", f"{regime} up to the horizon" if regime == "chaotic" else regime
    if regime not in ("blow-up", "undecided") or result["extinct"]:
        yield "extinct", ", ".join(result["extinct"]) or "none"
    if result["period"] is not None:
        yield "period", f"{result['period']:.7g}"
    if result["blow_up_time"] is not None:
        yield "blow-up time", f"{result['blow_up_time']:.7g}"
    places = range(1, len(variables) + 1)
    if any(result[f"lyapunov_{place}"] is not None for place in places):
        yield "exponents", ", ".join(_exponent(result, place) for place in places)
    if regime == "equilibrium" and any(result[f"eigenvalue_imag_{place}"] for place in places):
        yield "eigenvalues", ", ".join(filter(None, (_eigenvalue(result, place) for place in places)))
    for variable in variables:
        low, high, peaks = (result[f"{field}_{variable}"] for field in ("min", "max", "peaks"))
        if low is not None and high is not None:
            span = " to ".join(dict.fromkeys((f"{low:.6g}", f"{high:.6g}")))
            yield variable, f"{span}, {peaks} {'maximum' if peaks == 1 else 'maxima'} a cycle" if peaks else span
    if horizon is not None:
        yield "horizon", f"t = {horizon:.6g}"
    if result["note"]:
        yield "note", result["note"]
