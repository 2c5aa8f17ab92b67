"""Units and argument lists that the shock sheets share."""

from scantling.shock.beam import ENDS
from scantling_workbooks.kit import Ledger, Page, Rule, one_of
from scantling_workbooks.kit import units as u

WEIGHT = u.LB(1)
VELOCITY = u.Unit("in/s", "mm/s", u.INCH, 1)
UNIT_WEIGHT = u.Unit("lb/in³", "N/mm³", u.POUND / u.INCH**3)
G = u.Unit("g", decimals=1)
BETA, END = Rule(0.5, 1), one_of(*ENDS)

CASE, SECTION = "span,report_masses,beta,max_motion_end", "section"
ELASTIC = f"{SECTION},yield_stress,shear_yield,modulus,shear_modulus"
PLASTIC = f"{SECTION},modulus,shear_modulus"
LEVELS = "scantling_g,scantling_v"
SHOCK = f"beam_weight,{LEVELS},gravity"
HERTZ = u.Unit("Hz", decimals=1)
KIP_IN = u.Unit("in-kips", "kN·m", u.POUND * u.INCH / 1000)
# Formulas that are true for each choice.
BY_DDAM, PROPPED = 'TRIM(design_method)="ddam"', 'scantling_supports="pinned-clamped"'
AS_ELASTIC = 'TRIM(design_basis)="elastic"'


def unless_blank(book: Ledger[Page], name: str, usual: str) -> str:
    """The name of a choice that only DDAM needs. Under the report's method a blank is the `usual` one."""
    book.workings.result(f"scantling_{name}", name, f'=IF(AND({name}="",NOT({BY_DDAM})),"{usual}",TRIM({name}))')
    book.inputs.needed_if(name, BY_DDAM)
    book.inputs.the_job(name)
    return f"scantling_{name}"


def for_the_example(page: Page) -> None:
    """A PDF of the user's own job leaves out this sheet, which reproduces the report, unless the user typed in it."""
    page.unused_if(f"AND(OR({BY_DDAM},NOT({page.book.UNCHANGED})),{page.untouched})")
