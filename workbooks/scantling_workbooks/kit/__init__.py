"""The sheet-building kit. A template names inputs, tables and charts; addresses and styles are the kit's."""

from scantling_workbooks.kit.book import Book
from scantling_workbooks.kit.charts import Chart, Series
from scantling_workbooks.kit.followed import checks_sheet
from scantling_workbooks.kit.ledger import How, Ledger
from scantling_workbooks.kit.page import Page
from scantling_workbooks.kit.rules import ANY, COUNT, NAME, NOT_NEGATIVE, POSITIVE, Rule, one_of
from scantling_workbooks.kit.table import Block, Column, Entry, Total, largest
from scantling_workbooks.kit.verification import Printed, verification

__all__ = [
    "ANY",
    "COUNT",
    "NAME",
    "NOT_NEGATIVE",
    "POSITIVE",
    "Block",
    "Book",
    "Chart",
    "Column",
    "Entry",
    "How",
    "Ledger",
    "Page",
    "Printed",
    "Rule",
    "Series",
    "Total",
    "checks_sheet",
    "largest",
    "one_of",
    "verification",
]
