"""A formula as a shallow tree: calls and brackets nest, and operators stay in a flat list."""

from collections.abc import Iterator
from dataclasses import dataclass

import formualizer


@dataclass(slots=True)
class Atom:
    """`kind` is the tokenizer's (Range, Number, Text, OpInfix, …), or Array for a whole {…} constant."""

    kind: str
    text: str


@dataclass(slots=True)
class Call:
    """A function and its arguments. Brackets are a call with no name."""

    name: str
    arguments: list["Terms"]


Terms = list[Atom | Call]


def parse(formula: str) -> Terms:
    tokens = formualizer.tokenize("=" + formula.removeprefix("=")).tokens()
    stream = ((token.value, str(token.token_type), str(token.subtype)) for token in tokens)
    return _arguments(stream)[0]


def _arguments(stream: Iterator[tuple[str, str, str]]) -> list[Terms]:
    arguments: list[Terms] = [[]]
    for text, kind, detail in stream:
        terms = arguments[-1]
        if kind == "Array":
            for more, kind, _ in stream:
                text += more
                if kind == "Array":
                    break
            terms.append(Atom("Array", text))
        elif detail == "Open":
            # The tokenizer leaves the start of A1:INDEX(…) in the function's name.
            start, colon, name = text[:-1].rpartition(":")
            if colon and "!" not in name:
                terms += [Atom("Range", start)] * bool(start) + [Atom("OpInfix", ":")]
            else:
                name = text[:-1]
            terms.append(Call(name, _arguments(stream)))
        elif detail == "Close":
            break
        elif kind == "Sep":
            arguments.append([])
        elif kind != "Whitespace":
            terms.append(Atom(detail if kind == "Operand" else kind, text))
    return arguments
