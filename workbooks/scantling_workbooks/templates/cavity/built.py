"""The sheets As built, By station and Search: the wall that is ordered, and the checks on it."""

from scantling.cavity.built.search import SHEAR_SHARE
from scantling_workbooks.kit import POSITIVE, Block, Book, Column, Entry, Ledger, Page
from scantling_workbooks.kit import units as u
from scantling_workbooks.templates.cavity.followed import HOW, SYMBOLS
from scantling_workbooks.templates.cavity.stations import DEFLECTION, LOAD, MOST_STATIONS
from scantling_workbooks.templates.cavity.walls import CLAD, UNIT_WEIGHT, of_design, shape_arguments

FACTOR = u.NUMBER(2)
LISTED, MOST_SPACINGS = 8, 16
SPANS = {"side": "the side", "top": "the top", "outer": "a span from corner to stay"}
MODES = {
    "frame": "the frame, by racking",
    "plate": "the plate, with the ends' thrust",
    "tripping": "the stiffener, by tripping",
    "local": "stem, flange or corner panel",
    "stay": "a stay",
}
STRESSES = {
    "flange_span": "Flange stress at mid-span",
    "flange_corner": "Flange stress at a corner or stay",
    "plate_span": "Plate stress at mid-span",
    "plate_corner": "Plate stress at a corner or stay",
    "stay_stress": "Stress in a stay",
}
_SPACINGS_IN = (4, 6, 8, 10, *range(12, 40, 3))
_SPACINGS_MM = (100, 150, 200, 250, 300, 350, 400, 450, 500, 600, 700, 800, 900, 1000)
_PLATES_IN = tuple(n / 16 for n in (1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 14, 16, 18, 20, 24, 28, 32, 40, 48))
_PLATES_MM = (1.5, 2, 3, 4, 5, 6, 8, 10, 12, 15, 18, 20, 25, 30, 35, 40, 45, 50, 60, 80)


def _inches(book: Ledger[Page], inches: tuple[float, ...], millimetres: tuple[float, ...]) -> list[float]:
    """Round sizes in either system."""
    return book.pick(list(inches), [size / u.INCH for size in millimetres])


def _make(book: Book) -> str:
    return f"{CLAD},doubler_thickness,{shape_arguments(book)},job_stays"


def worst(*keys: str, of: str = "MAX") -> str:
    """Over every station, or blank for a part that is not there. SUM, unlike COUNT, passes an error on."""
    cells = ",".join(f"[built.{key}:]" for key in keys)
    found = f'IF(SUM({cells})=0,"",{of}({cells}))'
    return _if_stayed(found) if all(key.startswith("stay") for key in keys) else found


def _if_stayed(formula: str) -> str:
    """LibreOffice computes a blank again. With no extension, one that came from a function would show #NAME?."""
    return f'IF(design_example=4,{formula},"")'


def job(book: Book) -> None:
    """The chosen vessel and its limits, as the functions take them."""
    sheet = book.workings
    sheet.result("job_height", "Height", "=CHOOSE(design_example,ex1_height,ex2_height,ex3_height,ex4_a+2*ex4_b)")
    sources = {
        "width": [f"[ex{n}.width]" for n in range(1, 5)],
        "side": ["ex1_y_side", "[ex2.y_side]", "[ex3.y_side]", "[ex4.y_a]"],
        "top": ["ex1_y_side", "[ex2.y_side]", "[ex3.y_top]", "[ex4.y_c]"],
        "outer": ["ex1_y_side", "[ex2.y_side]", "[ex3.y_side]", "[ex4.y_b]"],
    }
    stations = ",".join(f"[ex{n}.station]" for n in range(1, 5))
    columns = [Column("station", "Station", u.NUMBER, f"=CHOOSE(design_example,{stations})")]
    for key, cells in sources.items():
        columns.append(Column(key, key, u.IN, f'=IF([station]="","",ABS(CHOOSE(design_example,{",".join(cells)})))'))
    sheet.table("job", columns, MOST_STATIONS, spare=True)
    for key in sources:  # Names keep the array formulas under the 255 characters that Excel lets a macro enter.
        book.name(f"job_{key}", book.tables["job"].area(key))
    stays = {"between": "ex4_a", "area": "stay_area", "inertia": "stay_inertia"}
    given = '=IF(AND(design_example=4,{0}<>""),{0},"")'
    sheet.table("stays", [Column(key, key, content=given.format(name)) for key, name in stays.items()], 1)
    limits = {
        "depth": 'IF(depth_limit="","",depth_limit)',
        "panel_deflection": "panel_deflection_limit",
        "wall_stress": "MIN(wall_stress_limit,yield_stress)",
        "panel_stress": "MIN(panel_stress_limit,yield_stress)",
        "yield_stress": "yield_stress",
        "buckling": "buckling_factor",
    }
    sheet.table("limits", [Column(key, key, content="=" + formula) for key, formula in limits.items()], 1)
    book.name_table("job_stays", "stays", "between", "inertia")
    book.name_table("job_limits", "limits", "depth", "buckling")
    listed = '=IF([spacings.spacing]="","",[spacings.spacing])'
    tried = ['=IF(given_spacing="",' + listed[1:] + ",given_spacing)"]
    tried += ['=IF(given_spacing="",' + listed[1:] + ',"")'] * (MOST_SPACINGS - 1)
    sheet.table("tried", [Column("spacing", "Spacing tried", content=tried)], MOST_SPACINGS)
    plates = _inches(book, _PLATES_IN, _PLATES_MM)
    sheet.table("stock", [Column("t", "Stock plate", u.IN, plates)], len(plates))
    near = [f'=IFERROR(SMALL([stock.t:],SUMPRODUCT(--([stock.t:]<0.99*steel_thickness))-{n}),"")' for n in (1, 0)]
    near += ["=steel_thickness"]
    near += [f'=IFERROR(SMALL([stock.t:],SUMPRODUCT(--([stock.t:]<1.01*steel_thickness))+{n}),"")' for n in (1, 2)]
    sheet.table("near", [Column("t", "Plate tried", u.IN, near)], len(near))


def checks(book: Book) -> None:
    page = book.page("As built", [50, 14, 14, 14, 14, 14])
    page.title(
        "Every check, as built",
        "The wall on the Summary, at its worst station for each check. Results lean to the safe side of solid finite "
        "elements, and some of the model's constants are fitted to them. " + SYMBOLS,
    )
    page.section("Deflection", "At the stiffener, inward or outward. A panel's is further, between stiffeners.")
    for key in SPANS:
        at = f"MATCH(MAX([shares.{key}:]),[shares.{key}:],0)"
        for name, table in ((f"{key}_y", "built"), (f"{key}_allowed", "job")):
            found = f'=IF(SUM([shares.{key}:])=0,"",INDEX([{table}.{key}:],{at}))'
            book.workings.result(name, name, found)
    page.checks(
        *((f"Deflection of {words}", f"{key}_y", f"{key}_allowed", DEFLECTION) for key, words in SPANS.items()),
        ("Deflection of a panel", worst("panel_y"), "panel_deflection_limit", DEFLECTION),
        how=HOW,
    )
    page.section("Stress", f"No limit is taken above yield. Shear may reach {SHEAR_SHARE} of the wall's limit.")
    shear = f"{SHEAR_SHARE}*[limits.wall_stress@1]"
    page.checks(
        *((words, worst(key), "[limits.wall_stress@1]", u.PSI) for key, words in STRESSES.items()),
        ("Shear in the stem", worst("stem"), shear, u.PSI),
        ("Shear in the corner panel", worst("corner"), shear, u.PSI),
        ("Stress in a panel", worst("panel_stress"), "[limits.panel_stress@1]", u.PSI),
        ("Combined stress in the plate", worst("combined"), "yield_stress", u.PSI),
        how=HOW,
    )
    page.section("Buckling", "The factor that you require, against the factor λ on the pressure at elastic buckling.")
    required = {key: f'IF({worst(f"{key}_factor")}="","",buckling_factor)' for key in MODES}
    page.checks(
        *(
            (f"Buckling of {words}", required[key], worst(f"{key}_factor", of="MIN"), FACTOR)
            for key, words in MODES.items()
        ),
        how=HOW,
    )
    page.section("Proportions")
    page.checks(depth_check(), range_check(), how=HOW)
    page.section("For the drawing")
    _tee(page)
    page.result("", "Depth of the wall", "=[lightest.depth@1]", u.IN(2))
    page.result("stay_load", "Load in each stay", "=" + worst("stay_load"), u.LB)
    page.bullets(
        "The stiffener is welded stem down, outside the plate, with continuous welds. It runs round each corner, and "
        "so does its flange.",
        "At each corner of a tee, both plates carry on to the flange as strips of the flange's width and the plate's "
        "thickness. They frame the square panel of stem. A doubler covers that panel.",
        "Stays cross at every stiffener, and the stem is stiffened where they bear.",
    )


def _tee(page: Page) -> None:
    """A flat bar's name is its size."""
    page.result("", "Stiffener", "=stiffener")
    page.result("", "Its spacing", "=stiffener_spacing", u.IN(2))
    sizes = {
        "depth": ("depth", u.IN(2)),
        "width": ("flange width", u.IN(2)),
        "flange": ("flange thickness", u.IN(3)),
        "stem": ("stem thickness", u.IN(3)),
        "area": ("area", u.IN2(2)),
        "inertia": ("own second moment of area", u.IN4(2)),
    }
    found = [Column(key, key) for key in "weight area depth inertia centroid width flange stem".split()]
    call = f'=IFERROR(CAV_TEE(stiffener,{shape_arguments(page.book)}),"")'
    page.book.workings.table("ordered", [Block(call, found)], 1)
    for key, (words, unit) in sizes.items():
        page.result("", f"The tee's {words}", f"=[ordered.{key}@1]", unit)


def depth_check() -> tuple[str, str, str, u.Unit]:
    return "Depth of the wall", 'IF(depth_limit="","",[lightest.depth@1])', "[limits.depth@1]", u.IN(2)


def range_check() -> tuple[str, str, str, u.Unit, str]:
    warning = 'WARNING: outside what finite elements have confirmed: "&first_doubt&"'
    return "Stations outside the confirmed proportions", "SUM([shares.doubt:])", "0", u.NUMBER, warning


def by_station(book: Book) -> None:
    page = book.page("By station", [7] + [8.6] * 17, landscape=True)
    page.title("As built, station by station", "Sizes, and factors on the pressure at buckling. Blank is not there.")
    found: list[Column | str] = [
        Column("side", "Side y", DEFLECTION),
        "outer_y",
        Column("top", "Top y", DEFLECTION),
        Column("flange_span", "Flange, span", u.PSI),
        Column("flange_corner", "Flange, corner", u.PSI),
        Column("plate_span", "Plate, span", u.PSI),
        Column("plate_corner", "Plate, corner", u.PSI),
        Column("stem", "Stem shear", u.PSI),
        Column("corner", "Corner shear", u.PSI),
        Column("panel_stress", "Panel stress", u.PSI),
        Column("panel_y", "Panel y", DEFLECTION),
        Column("combined", "Plate, von Mises", u.PSI),
        *(Column(f"{key}_factor", f"{key.title()} factor", u.NUMBER(1)) for key in list(MODES)[:4]),
        *("stay_load", "stay_stress", "stay_factor", "doubt"),
    ]
    call = f"=CAV_BUILT(job_height,[width:],steel_thickness,{LOAD},stiffener,stiffener_spacing,{_make(book)})"
    columns = [
        Column("station", "Station", u.NUMBER, "=[job.station]"),
        Column("width", "Width", u.IN(2), "=[job.width]"),
        Column("outer", "Corner to stay y", DEFLECTION, "=" + _if_stayed("[outer_y]")),
        Block(call, found),
    ]
    page.table("built", columns, MOST_STATIONS, spare=True, freeze=True)
    shares = [Column(key, key, content=f'=IF([built.{key}]="","",[built.{key}]/[job.{key}])') for key in SPANS]
    shares.append(Column("doubt", "Unconfirmed", content='=IF(OR([built.doubt]="",[built.doubt]="OK"),0,1)'))
    book.workings.table("shares", shares, MOST_STATIONS)
    book.workings.result("first_doubt", "Why", '=IFERROR(INDEX([built.doubt:],MATCH(1,[shares.doubt:],0)),"")')


def search(book: Book) -> None:
    page = book.page("Search", [11, 16, 10, 13, 10, 11, 11, 44])
    page.title(
        "The search, as built",
        "Bare plate and the AISC WT shapes or, if the sheet Shapes has any, yours. A wall outside the confirmed "
        "proportions is offered only if no other passes.",
    )
    targets = "job_height,job_width,job_side,job_top"
    limits = f"{LOAD},job_limits"
    design = [
        Column("stiffener", "Stiffener"),
        Column("spacing", "Spacing", u.IN(2)),
        Column("weight", "Weight of steel", UNIT_WEIGHT),
        Column("depth", "Depth", u.IN(2)),
        Column("y", "Largest deflection", DEFLECTION),
        Column("share", "Utilisation", u.PERCENT),
        Column("governs", "Governed by", style="wrapped"),
    ]
    page.section("The lightest walls on your plate", "With a stiffener or spacing given on the Summary, only that.")
    call = f"=CAV_BUILT_SEARCH({targets},[tried.spacing:],steel_thickness,{limits},given_stiffener,{_make(book)},"
    call += f"job_outer,{LISTED},{LISTED})"
    plate = Column("plate", "Steel plate", u.IN, '=IF([stiffener]="","",steel_thickness)')
    page.table("lightest", [plate, Block(call, design)], LISTED, spare=True)
    page.section("The lightest wall on neighbouring plates", "From every shape and spacing.")
    call = f"=CAV_BUILT_PLATES({targets},[spacings.spacing:],[near.t:],"
    call += f"{limits},{_make(book)},job_outer,5)"
    plates = page.row + 1
    page.table("plates", [Block(call, [Column("plate", "Steel plate", u.IN), *design])], 5, spare=True)
    for row in range(plates, plates + 5):
        page.height(row, 38)
    _spacings(page)
    page.section("The report's method, on the same wall", "Its frame is on the inside faces, and only bends.")
    wall = f'CAV_TBEAM(stiffener,stiffener_spacing,steel_thickness,{shape_arguments(book)},"",{CLAD})'
    same = f'=IFERROR({of_design("flexibility")}/INDEX({wall},1,2),"no tee")'
    page.value_column = 4
    page.result("report_deflection_same_wall", "Largest deflection", same, DEFLECTION)


def _spacings(page: Page) -> None:
    page.section("Spacings that the searches try")
    data = [(size,) for size in _inches(page.book, _SPACINGS_IN, _SPACINGS_MM)]
    page.table("spacings", [Entry("spacing", "Spacing", u.IN, POSITIVE)], MOST_SPACINGS, data=data, view=True)
    page.book.name("spaced", page.book.tables["spacings"].area("spacing"))
