"""The command functions."""

from argparse import Namespace

from scantling import InputError
from scantling_addin import reference
from scantling_addin.functions import FUNCTIONS
from scantling_addin.typed import suggestion


def functions(options: Namespace) -> int:
    if not options.name:
        print(reference.markdown() if options.markdown else reference.listing())
    elif options.name.upper() in FUNCTIONS:
        print(reference.described(FUNCTIONS[options.name.upper()]))
    else:
        raise InputError(f"there is no function {options.name}{suggestion(options.name, FUNCTIONS)}")
    return 0
