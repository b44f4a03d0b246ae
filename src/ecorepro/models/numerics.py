"""How hard the classifier works on one run."""

from pydantic import Field

from ecorepro.reading.strict import Strict


class Numerics(Strict):
    """Lengths are in solver steps, which follow a model's own time scales where a time would not."""

    rtol: float = Field(default=1e-9, ge=1e-14, le=1e-2)
    """Relative tolerance of one step."""
    patience: int = Field(default=2**17, ge=2**10, le=2**36)
    """Steps that a run must stay irregular before it can be called chaotic or quasi-periodic."""
    budget: int = Field(default=2**21, ge=2**10, le=2**40)
    """Steps after which an unsettled run is `undecided`."""
    closure: float = Field(default=1e-6, gt=0, le=1e-2)
    """How near a run must be to its cycle, as a share of each variable's span."""

    def stricter(self, tolerance: float = 100, length: int = 4) -> "Numerics":
        """For a second opinion: a tighter tolerance and a longer horizon."""
        longer = {"patience": self.patience * length, "budget": self.budget * length}
        return self.model_copy(update={"rtol": max(self.rtol / tolerance, 1e-14), **longer})
