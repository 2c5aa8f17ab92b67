"""A saved formula rewritten so that the engine computes what Excel would. The user's file keeps the original."""

import re
from typing import NamedTuple

import formualizer

from scantling_addin.functions import FUNCTIONS
from scantling_addin.typed import suggestion
from scantling_workbooks.recalc import calls, catalogue, gaps, references, verified
from scantling_workbooks.recalc.gaps import Unsupported
from scantling_workbooks.recalc.stand_ins import STAND_INS
from scantling_workbooks.recalc.syntax import Atom, Call, Terms, parse
from scantling_workbooks.xlsx.address import Area, Place
from scantling_workbooks.xlsx.links import links
from scantling_workbooks.xlsx.named_cells import template_of
from scantling_workbooks.xlsx.sheet import Formula
from scantling_workbooks.xlsx.structured import table_area
from scantling_workbooks.xlsx.workbook import MOST_CELLS, Name, Workbook

LONGEST_NAME = 100_000
_MOST_TERMS = 50  # The engine's parser gives up on a long chain of operators.
_WHOLE = re.compile(r"ZZZ|ISFORMULA|SUBTOTAL|AGGREGATE|SUMIF\(|AVERAGEIF\(", re.IGNORECASE)
_LINK = re.compile(r"'?\[([^\]]*)\]([^\[]*?)'?!([^!]*)")
_PREFIX = re.compile(r"^(?:.*!)?(?:_xl(?:fn|ws|l|udf)\.)*", re.IGNORECASE | re.DOTALL)
_COMPARISONS = {"=", "<>", "<", ">", "<=", ">="}
# What varies down a column: a single cell, a row number after a range, or a template's message about the row.
_VARYING = re.compile(
    r'(?<![\w.:$])\$?[A-Z]{1,3}\$?\d+(?![\w.(:#!\[])|(?<=\d,)[1-9]\d*(?=\))|(?<=,)"◄[^"]*"(?=\))'
    r'|("[^"]*"|\'[^\']*\'|\[[^\]]*\])'
)
_SLOT = re.compile(r"ZZZ\d+")


class Use(NamedTuple):
    """The functions that a formula calls, the uses of them that are not verified, and its links to other workbooks."""

    functions: set[str]
    doubts: set[str]
    linked: set[str]


class Piece(NamedTuple):
    text: str
    array: bool


def function_name(call: Call) -> str:
    """Without the prefix that Excel or LibreOffice may have saved: [1]!, 'x.xlam'!, _xll., _xlfn."""
    return _PREFIX.sub("", call.name).upper()


class Rewriter:
    def __init__(self, book: Workbook) -> None:
        self.book = book
        self.sheet_numbers = {name: i for i, name in enumerate(book.sheets)}
        self.uses: dict[Place, Use] = {}
        self.links, self._template = links(book), template_of(book)
        self._use = Use(set(), set(), set())
        self._patterns: dict[tuple[object, ...], tuple[str, Use]] = {}
        self._names = {(name.scope, name.name.casefold()): name for name in book.names}
        self._opened: list[Name] = []
        self._place = Place("", 0, 0)
        self._reusable = True

    def cell(self, place: Place, formula: Formula) -> str:
        """Formulas filled down a column differ only in single values, so each pattern is worked out once."""
        cells: list[str] = []

        def slot(match: re.Match[str]) -> str:
            if match[1]:
                return match[1]
            cells.append(match[0])
            return f"ZZZ{len(cells)}"

        if _WHOLE.search(formula.text):
            return self._whole(place, formula, formula.text)
        pattern = _VARYING.sub(slot, formula.text)
        block = formula.block
        key = (place.sheet, pattern, formula.kind, block and (block.height, block.width))
        if key in self._patterns:
            text, self.uses[place] = self._patterns[key]
        else:
            text = self._whole(place, formula, pattern)
            if self._reusable:
                self._patterns[key] = text, self._use
        return _SLOT.sub(lambda match: cells[int(match[0][3:]) - 1], text)

    def _whole(self, place: Place, formula: Formula, text: str) -> str:
        self._place, self._reusable, self._opened = place, True, []
        self._use = self.uses[place] = Use(set(), set(), set())
        block = formula.block
        try:
            if formula.kind == "dataTable":
                raise Unsupported("what-if data tables are not computed")
            piece = self._terms(self._parsed(text), block is not None, False)
            _check_syntax(piece.text)
        except Unsupported as reason:
            words = str(reason).replace('"', '""')
            piece = Piece(f'SCANTLING.REFUSE({self._where()},"{words}")', False)
        if block and formula.kind != "dynamic" and (piece.array or block.size > 1):
            return f"SCANTLING.BLOCK({self._where()},{block.height},{block.width},{piece.text})"
        # INDEX gives a whole row or column for a zero, which no template's does.
        if block or not (piece.array or ("INDEX" in self._use.functions and not self._template)):
            return piece.text
        # Of a range, Excel would take the cell in the formula's own row or column, and not the first.
        if (
            ranged := self._use.functions & {"INDEX", *verified.ROAMING}
        ) and not self._use.functions & FUNCTIONS.keys():
            return f'SCANTLING.ONE({self._where()},"{min(ranged)}",{piece.text})'
        return f"SCANTLING.FIT(1,1,{piece.text})"

    def _parsed(self, text: str) -> Terms:
        try:
            return parse(text)
        except (formualizer.TokenizerError, RecursionError):
            raise Unsupported("the formula cannot be read") from None

    def _terms(self, terms: Terms, arrays: bool, takes_range: bool) -> Piece:
        """`arrays`: ranges work as arrays here. Otherwise one stands for its cell in the formula's row or column."""
        for operators, helper in ((_COMPARISONS, "COMPARED"), ({"&"}, "JOINED")):
            cuts = [
                i for i, t in enumerate(terms) if isinstance(t, Atom) and t.kind == "OpInfix" and t.text in operators
            ]
            if cuts:
                return self._operands(terms, cuts, helper, arrays)
        signs = {term.text for term in terms if isinstance(term, Atom) and term.kind == "OpInfix"}
        if signs & {",", " "}:
            raise Unsupported("unions and intersections of ranges are not computed")
        if ":" in signs:
            return Piece("".join(self._term(term, True, True).text for term in terms), True)
        pieces = [self._term(term, arrays, takes_range and len(terms) == 1) for term in terms]
        cuts = [i for i, t in enumerate(terms) if isinstance(t, Atom) and t.kind == "OpInfix" and t.text in "+-"]
        texts = [piece.text for piece in pieces]
        for cut in cuts[_MOST_TERMS::_MOST_TERMS]:
            texts[cut] = ")+(0" + texts[cut]
        text = "".join(texts)
        return Piece(f"({text})" if len(cuts) > _MOST_TERMS else text, any(piece.array for piece in pieces))

    def _operands(self, terms: Terms, cuts: list[int], helper: str, arrays: bool) -> Piece:
        sides = [terms[start + 1 : end] for start, end in zip([-1, *cuts], [*cuts, len(terms)], strict=True)]
        pieces = [self._terms(side, arrays, False) for side in sides]
        literal = [
            len(side) == 1 and isinstance(side[0], Atom) and side[0].kind in ("Text", "Number") for side in sides
        ]
        # Rounding changes no comparison with text or with zero.
        exact = helper == "COMPARED" and any(p.text[0] == '"' or p.text == "0" for p in pieces if p.text)
        texts = [
            piece.text
            if exact or (plain and (helper == "COMPARED" or piece.text[0] == '"'))
            else f"SCANTLING.{helper}({piece.text})"
            for piece, plain in zip(pieces, literal, strict=True)
        ]
        signs = [term.text for i in cuts if isinstance(term := terms[i], Atom)]
        long = helper == "JOINED" and len(signs) > _MOST_TERMS
        if long:
            signs[_MOST_TERMS::_MOST_TERMS] = [")&("] * len(signs[_MOST_TERMS::_MOST_TERMS])
        text = "".join(a + b for a, b in zip(texts, [*signs, ""], strict=True))
        return Piece(f"({text})" if long else text, any(p.array for p in pieces))

    def _term(self, term: Atom | Call, arrays: bool, takes_range: bool) -> Piece:
        if isinstance(term, Call):
            return self._call(term, arrays, takes_range)
        if term.kind != "Range":
            return Piece(term.text, term.kind == "Array" or term.text == "#")
        piece, is_range = self._reference(term.text)
        if piece.array and is_range and not (arrays or takes_range):
            area, self._reusable = Area.parse(piece.text, self._place.sheet), False
            return Piece(references.intersected(area, self._place) if area else f"(@{piece.text})", False)
        return piece

    def _reference(self, text: str) -> tuple[Piece, bool]:
        if ":" in text.rpartition("!")[0] and "[" not in text and text.count("!") == 1:
            self._use.doubts.add("a range across sheets")
        if _SLOT.fullmatch(text.rpartition("!")[2]) and not re.match(r"'?\[", text):
            return Piece(text, False), True
        if link := _LINK.fullmatch(text):
            if link[1] != "0":
                text = references.linked(self.links, *link.groups())
                self._use.linked.add(link[1])
                return Piece(text, ":" in text), True
            text = link[3]  # The workbook's own name.
        if text.endswith("]") or text.casefold() in self.book.tables:
            self._reusable = False
            area = table_area(self.book, text, self._place)
            if area is None:
                raise Unsupported(f"the table reference {text} cannot be followed")
            return Piece(area.absolute, area.size > 1), True
        if area := Area.parse(text.upper() if "!" not in text else text):
            return Piece(text, area.size > 1), True
        if text.lower().startswith("_xlpm."):  # A variable of LET, which may hold an array.
            return Piece(text[6:], True), False
        sheet, _, bare = text.rpartition("!")
        scopes = (sheet.strip("'").replace("''", "'") or self._place.sheet, None)
        name = next((found for scope in scopes if (found := self._names.get((scope, bare.casefold())))), None)
        if name is None:
            return Piece(text, ":" in text), True
        if name.area:
            if name.text.count("$") < 2:
                raise Unsupported(f"the name {text} is a relative reference")
            return Piece(name.area.absolute, name.area.size > 1), True
        # The engine calls no registered function from inside a name, so the name's formula takes its place.
        if name in self._opened:
            raise Unsupported(f"the name {text} is a circular reference")
        self._opened.append(name)
        piece = self._terms(self._parsed(name.text), True, True)
        self._opened.pop()
        if len(piece.text) > LONGEST_NAME:
            raise Unsupported(f"the name {text} stands for too long a formula")
        return Piece(f"({piece.text})", piece.array), False

    def _call(self, call: Call, arrays: bool, takes_range: bool) -> Piece:
        name, given = function_name(call), call.arguments if call.arguments != [[]] else []
        if name == "SINGLE" and len(given) == 1:
            inner = self._terms(given[0], False, False)
            return Piece(f"SCANTLING.FIT(1,1,{inner.text})" if inner.array else f"({inner.text})", False)
        if name == "ANCHORARRAY" and len(given) == 1:
            return Piece(self._terms(given[0], True, True).text + "#", True)
        self._use.functions.add(name)
        if name == "CELL":
            return Piece(self._file_name(given), False)
        if name == "ISFORMULA" and len(given) == 1 and (area := self._area(given[0], arrays)):
            # Known before anything is computed, so nothing need wait for those cells.
            corners = ",".join(map(str, (self.sheet_numbers[area.sheet], *area[1:])))
            return Piece(f"SCANTLING.FORMULAS({corners})", area.size > 1)
        if name in FUNCTIONS:
            # The engine would hand over a skipped argument as 0.
            texts = [self._terms(terms, True, True).text or '""' for terms in given]
            return Piece(f"SCANTLING.CALL({','.join([self._where(), chr(34) + name + chr(34), *texts])})", True)
        if name and name not in STAND_INS and not gaps.is_built_in(name):
            raise Unsupported(f"the function {name} is not known here{suggestion(name, FUNCTIONS)}")
        if name in ("ROW", "COLUMN") and given and arrays and (whole := self._terms(given[0], True, True)).array:
            shape = f"ROWS({whole.text})" if name == "ROW" else f"1,COLUMNS({whole.text})"
            return Piece(f"(SEQUENCE({shape})+{name}({whole.text})-1)", True)
        arrays = arrays or name in catalogue.FORCES_ARRAYS
        pieces = [self._argument(name, i, terms, arrays, takes_range) for i, terms in enumerate(given)]
        texts, spread = [piece.text for piece in pieces], any(piece.array for piece in pieces)
        array = name in catalogue.RETURNS_ARRAY or (name == "INDEX" and bool({"", "0"} & set(texts[1:])))
        array = array or (spread and (name in catalogue.PASSES_ARRAYS or name in catalogue.CELL_BY_CELL))
        if name and (doubt := verified.doubt(name, len(texts), spread)):
            self._use.doubts.add(doubt)
        return Piece(calls.applied(name, texts, spread, calls.Site(self.book, self._place.sheet, self._where())), array)

    def _file_name(self, given: list[Terms]) -> str:
        texts = [self._terms(terms, True, True).text for terms in given]
        if not 1 <= len(texts) <= 2 or texts[0].casefold() != '"filename"':
            raise Unsupported('CELL is only computed for "filename"')
        area = self.book.area(_SLOT.sub("A1", texts[-1]), self._place.sheet)
        return f"SCANTLING.FILE({self.sheet_numbers[area.sheet if area else self._place.sheet]})"

    def _area(self, terms: Terms, arrays: bool) -> Area | None:
        """The cells, if an argument is a plain reference of a size that can be listed."""
        area = self.book.area(self._terms(terms, arrays, False).text, self._place.sheet)
        return area if area and area.size <= MOST_CELLS else None

    def _argument(self, name: str, i: int, terms: Terms, arrays: bool, takes_range: bool) -> Piece:
        if not terms:
            if name not in catalogue.ZERO_IF_SKIPPED and (name, i) not in catalogue.DEFAULTS:
                raise Unsupported(f"{name} is not computed with a skipped argument: write its value")
            return Piece(catalogue.DEFAULTS.get((name, i), ""), False)
        alone = terms[0].text if len(terms) == 1 and isinstance(terms[0], Atom) and terms[0].kind == "Range" else ""
        if name in catalogue.ACROSS_SHEETS and (ranges := references.across_sheets(alone, list(self.book.sheets))):
            return Piece(ranges, False)
        by_cell, listed = name in catalogue.CELL_BY_CELL, name in catalogue.TAKES_RANGES
        single = i in catalogue.ONE_VALUE_AT.get(name, ())
        scalar = by_cell or single or (name == "IF" and i == 0)
        text, array = self._terms(terms, arrays, not scalar and (takes_range or name not in catalogue.PASSES_ARRAYS))
        if array and (single or not (by_cell or listed)):
            text, array = f'SCANTLING.ONE({self._where()},"{name}",{text})', False
        if i in catalogue.TEXT_AT.get(name, ()) and not text.startswith('"'):
            text = f"SCANTLING.JOINED({text})"
        elif name == "SUMPRODUCT" and len(terms) == 1:
            text = f"SCANTLING.NUMBERS({text})"
        return Piece(text, array)

    def _where(self) -> str:
        """Arguments by which a helper knows the cell that called it."""
        return f"{self.sheet_numbers[self._place.sheet]},ROW(),COLUMN()"


def _check_syntax(text: str) -> None:
    try:
        formualizer.parse("=" + _SLOT.sub("A1", text))
    except (formualizer.ParserError, formualizer.TokenizerError):
        raise Unsupported("the formula cannot be read") from None
