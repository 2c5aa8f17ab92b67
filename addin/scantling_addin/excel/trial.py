"""A program that does what the add-in's VBA does: it loads xlwings' DLL, starts the server, and calls a function.

Its arguments are the DLL and the server's command. It prints the function's answer, or else why there is none.
"""

import ctypes
import sys
from typing import Any

FUNCTION, ARGUMENTS, ANSWER = "MOOR_WIND_PRESSURE", (120.0, 0.00256), "36.864"


class _Variant(ctypes.Structure):
    _fields_ = (("kind", ctypes.c_uint64), ("value", ctypes.c_void_p), ("spare", ctypes.c_void_p))


def answer(dll: str, command: str) -> str:
    if sys.platform != "win32":
        return "this is not Windows"
    import pythoncom

    pythoncom.CoInitialize()
    found = _Variant()
    if ctypes.WinDLL(dll).XLPyDLLActivateAuto(ctypes.byref(found), command.encode("mbcs", "replace"), 1):
        return ctypes.wstring_at(found.value).splitlines()[0]
    server: Any = pythoncom.ObjectFromAddress(found.value, pythoncom.IID_IDispatch)
    call = server.GetIDsOfNames("CallUDF"), 0, pythoncom.DISPATCH_METHOD, True
    try:
        value = server.Invoke(*call, "scantling_addin.udfs", FUNCTION, ARGUMENTS)
    except pythoncom.com_error as error:
        return str(error.excepinfo[2] if error.excepinfo else error.strerror).strip().splitlines()[-1]
    return f"{value:.6g}" if isinstance(value, float) else str(value)


if __name__ == "__main__":
    print(answer(*sys.argv[1:]))
