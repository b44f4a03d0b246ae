"""What a model's variables are called in a sentence."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from ecorepro.audit.words import every, listed, stopped
from ecorepro.models.model import Model


@dataclass(frozen=True)
class Cast:
    """`species` is the paper's. A variable that it does not name goes by its symbol."""

    model: Model
    species: Mapping[str, str]

    def name(self, variable: str) -> str:
        return self.species.get(variable, variable)

    def names(self, variables: Iterable[str]) -> str:
        return listed(map(self.name, variables))

    def everyone(self, count: int) -> str:
        """`all three species`, or `all the species` for a count of 0. Unnamed variables may not be species."""
        if count == 1:
            return "the population"
        are_named = self.species.keys() >= set(self.model.variables)
        nouns = "species" if are_named else "populations"
        return every(count, nouns) if count else f"all the {nouns}"

    def sentence(self, clause: str) -> str:
        """With a capital, unless it opens with a symbol, whose case matters."""
        if not clause or clause.split()[0].rstrip(",") in self.model.inputs:
            return stopped(clause)
        return stopped(clause[0].upper() + clause[1:])
