"""In place of xlwings' DLL and server, where there is no Windows: the same modules, called in this process."""

import ctypes
from importlib import import_module

from pyopenvba.interpreter._objects import VBAObject
from pyopenvba.interpreter._values import EMPTY, VBAArray, VBADate, VBAErrorValue, error
from spreadsheet import ERRORS

UNAVAILABLE = -2147023174


class Library:
    def __init__(self):
        self.servers = {}

    def load(self, address):
        return int(ctypes.wstring_at(address).endswith(".dll"))

    def activate(self, command):
        """As under Wine, a command whose server was killed never gets another."""
        server = self.servers.setdefault(command, _Server())
        return (0, server) if server.process else (1, f"Could not activate Python COM server, hr = {UNAVAILABLE}")

    def process(self):
        return list(self.servers.values())[-1].process

    def kill(self):
        for server in self.servers.values():
            server.process = None


class _Server(VBAObject):
    def __init__(self):
        self.process = object()

    def vba_get(self, name, args=(), named=None):
        module, function, values = args
        try:
            found = getattr(import_module(module), function)(*map(_to_python, values.items))
        except Exception as fault:
            raise error(-2147467259, repr(fault)) from None
        if not isinstance(found, list):
            return found
        if len(found) == 1:
            return found[0][0] if len(found[0]) == 1 else VBAArray([(0, len(found[0]) - 1)], items=found[0])
        items = [cell for column in zip(*found, strict=True) for cell in column]
        return VBAArray([(0, len(found) - 1), (0, len(found[0]) - 1)], items=items)


def _to_python(value):
    if isinstance(value, VBAArray):
        height = value.bounds[0][1] - value.bounds[0][0] + 1
        return [list(map(_to_python, value.items[row::height])) for row in range(height)]
    if isinstance(value, VBAErrorValue):
        return ERRORS[value.number]
    return None if value is EMPTY else value.to_datetime() if isinstance(value, VBADate) else value
