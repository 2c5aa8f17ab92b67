"""Units and argument lists that the shock sheets share."""

from scantling.shock.beam import ENDS
from scantling_workbooks.kit import Rule, one_of
from scantling_workbooks.kit import units as u

WEIGHT = u.LB(1)
VELOCITY = u.Unit("in/s", "mm/s", u.INCH, 1)
UNIT_WEIGHT = u.Unit("lb/in³", "N/mm³", u.POUND / u.INCH**3)
G = u.Unit("g", decimals=1)
BETA, END = Rule(0.5, 1), one_of(*ENDS)

SECTION = "section"
ELASTIC = f"{SECTION},yield_stress,shear_yield,modulus,shear_modulus"
PLASTIC = f"{SECTION},modulus,shear_modulus"
SHOCK = "beam_weight,g_level,velocity,gravity"
