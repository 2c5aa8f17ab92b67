"""xlwings' real Windows call path, with pywin32 and Excel mocked. Run as a process of its own.

Reads a JSON list of [module, function, arguments] calls; a nested list stands for a range, and
"<missing>" for a skipped argument. Prints the results, the generated VBA and the help sent to Excel.
"""

import ctypes
import datetime
import json
import sys
from pathlib import Path
from unittest.mock import MagicMock

import xlwings as xw

MISSING = -2147352572


def mock_windows():
    names = "pythoncom pywintypes win32api win32con win32event win32gui win32process win32timezone win32com"
    names += " win32com.client win32com.server win32com.server.dispatcher win32com.server.policy"
    names += " win32com.server.util"
    for name in names.split():
        sys.modules[name] = MagicMock(name=name)
        if "." in name:
            parent, _, child = name.rpartition(".")
            setattr(sys.modules[parent], child, sys.modules[name])
    sys.modules["pythoncom"].__file__ = "pythoncom.dll"
    sys.modules["pywintypes"].TimeType = datetime.datetime
    sys.modules["pywintypes"].com_error = type("com_error", (Exception,), {})
    sys.modules["pywintypes"].IID = str
    sys.modules["win32com.server.util"].unwrap.side_effect = ValueError
    for name in ("CDispatch", "CoClassBaseClass", "DispatchBaseClass"):
        setattr(sys.modules["win32com.client"], name, type(name, (), {}))
    ctypes.PyDLL = ctypes.oledll = ctypes.windll = MagicMock()

    from xlwings import _xlwindows, com_server, udfs

    xw.engines.add(xw.Engine(impl=_xlwindows.engine))
    xw.engines.active = xw.engines["excel"]
    xw.func, xw.arg, xw.ret = udfs.xlfunc, udfs.xlarg, udfs.xlret
    return com_server, udfs


def com_value(value):
    """COM carries every number as a float; integers are error codes."""
    if isinstance(value, list):
        return tuple(com_value(item) for item in value)
    if isinstance(value, dict):
        return value["error"]
    if value == "<missing>":
        return MISSING
    return float(value) if type(value) is int else value


def main():
    com_server, udfs = mock_windows()
    server = com_server.XLPython()
    results = [server.CallUDF(module, name, com_value(values)) for module, name, values in json.load(sys.stdin)]
    book, imported = MagicMock(Name="book.xlsm"), []
    book.Application.Version = "16.0"
    book.VBProject.VBComponents.Import = lambda path: imported.append(Path(path).read_text())
    udfs.get_udf_module("scantling_addin.udfs", None)
    udfs.import_udfs("scantling_addin.udfs", book)
    described = {call.args[0].split("!")[1]: call.kwargs for call in book.Application.MacroOptions.call_args_list}
    print(json.dumps({"results": results, "vba": imported[0], "help": described}))


if __name__ == "__main__":
    main()
