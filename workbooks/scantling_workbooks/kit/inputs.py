"""A template's inputs, and what it declares about them: usual values, and when each is used, needed or left over."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from scantling_workbooks.kit.rules import Rule
from scantling_workbooks.kit.table import largest
from scantling_workbooks.kit.units import NUMBER, Unit
from scantling_workbooks.xlsx.address import Area


@dataclass(frozen=True)
class Input:
    """One cell, or a table's column, whose `key` is then table.column. `example` is in the workbook's units.

    `view` marks one that only chooses what is shown, or that the report does not give.
    """

    key: str
    label: str
    area: Area
    unit: Unit
    rule: Rule
    example: Sequence[Any]
    view: bool
    note: str = ""

    @property
    def name(self) -> str:
        """The defined name of the cell or of the table."""
        return self.key.partition(".")[0]

    @property
    def column(self) -> bool:
        return "." in self.key

    @property
    def cells(self) -> str:
        return f"[{self.key}:]" if self.column else self.key


@dataclass(frozen=True)
class Usual:
    """The size of `value`, a formula that grows with the input, is usually from `low` to `high`, in US units.

    `against` says in words what the input was divided by. Zero and blank are not judged: the input's rule does that.
    A value with a `[table.column:]` in it is judged in every row.
    """

    key: str
    value: str
    low: float
    high: float
    unit: Unit
    against: str = ""
    when: str = ""


@dataclass(frozen=True)
class Doubt:
    """While the formula `test` is true, the formula `text` says what is doubtful about `key`, an input or a table."""

    key: str
    test: str
    text: str
    leftover: bool = False


@dataclass
class Inputs:
    """Formulas given here may use changed(name), which is 1 once an input or table is no longer the example's."""

    every: dict[str, Input] = field(default_factory=dict)
    ranges: list[Usual] = field(default_factory=list)
    doubts: list[Doubt] = field(default_factory=list)
    used: dict[str, str] = field(default_factory=dict)
    job: list[str] = field(default_factory=list)

    def add(self, item: Input) -> None:
        self.every[item.key] = item

    def of(self, name: str) -> list[Input]:
        """An input, a column, or every column of a table."""
        found = [item for item in self.every.values() if name in (item.key, item.name)]
        if not found:
            raise ValueError(f"there is no input {name}")
        return found

    def usual(self, ranges: Mapping[str, tuple[float, float]]) -> None:
        """The sizes that real jobs have. A key may list several inputs, with spaces between."""
        for keys, (low, high) in ranges.items():
            for item in (self.every[key] for key in keys.split()):
                self.ranges.append(Usual(item.key, item.cells, low, high, item.unit))

    def greatest(self, key: str, bounds: tuple[float, float]) -> None:
        """The usual size of the greatest value in a column."""
        item = self.every[key]
        self.ranges.append(Usual(key, largest(item.cells), *bounds, item.unit))

    def relative(
        self,
        key: str,
        over: str,
        bounds: tuple[float, float],
        against: str,
        unit: Unit = NUMBER,
        *,
        when: str = "",
        value: str = "",
    ) -> None:
        """The usual ratio of an input, or of a `value` made from it, to the formula `over`, described by `against`."""
        ratio = f"{value or self.every[key].cells}/({over})"
        self.ranges.append(Usual(key, ratio, *bounds, unit, against, when))

    def doubt(self, key: str, test: str, words: str) -> None:
        """Any other sign of a slip. `words` follow the input's name, and {} in them hold formulas."""
        self.doubts.append(Doubt(key, test, as_formula(words)))

    def used_if(self, names: str, test: str, otherwise: str) -> None:
        """Inputs that count only while `test` is true. They may be blank when it is not, and say so if changed."""
        for name in names.split():
            self.needed_if(name, test)
            filled = f"COUNTA({','.join(item.cells for item in self.of(name))})>0"
            self.doubt(name, f"AND(changed({name})>0,{filled},NOT({test}))", f"was changed, but {otherwise}")

    def needed_if(self, name: str, test: str) -> None:
        """An input that may be blank unless `test` is true."""
        self.used[name] = f"AND({self.used[name]},{test})" if name in self.used else test

    def leftovers(self, names: str, once: str) -> None:
        """Inputs that belong to the example's geometry, and so are in doubt `once` that is the user's own."""
        for name in names.split():
            self.leftover(name, f"AND({once},changed({name})=0,{self.used.get(name, 'TRUE')},NOT(scantling_blank))")

    def leftover(self, name: str, test: str) -> None:
        self.doubts.append(Doubt(name, test, '"is still the example\'s: enter your own"', leftover=True))

    def the_job(self, names: str) -> None:
        """The inputs and tables that a blank workbook starts without."""
        self.job += [self.of(name)[0].name for name in names.split()]

    def undeclared(self) -> list[str]:
        """Numbers that could be anything."""
        judged = {usual.key for usual in self.ranges}
        open_ended = (i for i in self.every.values() if not (i.rule.text or i.rule.choices) and i.rule.high is None)
        return [item.key for item in open_ended if item.key not in judged]


def as_formula(words: str) -> str:
    parts = re.split(r"\{(.*?)\}", words)
    return "&".join(part if i % 2 else f'"{part}"' for i, part in enumerate(parts) if part)
