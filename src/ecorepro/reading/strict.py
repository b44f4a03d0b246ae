"""The base of every block of a user's file."""

from pydantic import BaseModel, ConfigDict


class Strict(BaseModel):
    """A block of a user's file: unknown keys and non-finite numbers are refused."""

    model_config = ConfigDict(extra="forbid", frozen=True, allow_inf_nan=False, use_attribute_docstrings=True)
