"""xlwings' real DLL and server. Values cross as VARIANTs built by hand, so that no converter but xlwings' sees them."""

import ctypes
import os
import signal
import time
from ctypes import POINTER, byref, c_long, c_void_p
from decimal import Decimal

from pyopenvba.interpreter._objects import VBAObject
from pyopenvba.interpreter._values import EMPTY, VBAArray, VBACurrency, VBADate, VBAErrorValue, error

kernel, ole, automation = ctypes.WinDLL("kernel32"), ctypes.WinDLL("ole32"), ctypes.WinDLL("oleaut32")
for function in (kernel.LoadLibraryW, automation.SysAllocStringLen, automation.SafeArrayCreate):
    function.restype = c_void_p
NONE, LONG, DOUBLE, CURRENCY, DATE, TEXT, OBJECT, ERROR, BOOLEAN, VARIANT, ARRAY = 0, 3, 5, 6, 7, 8, 9, 10, 11, 12, 8192
NO_INTERFACE, CELL_ERROR = bytes(16), 0x800A0000 - 2**32


class Value(ctypes.Union):
    _fields_ = (("real", ctypes.c_double), ("long", ctypes.c_int32), ("wide", ctypes.c_int64), ("address", c_void_p))


class Variant(ctypes.Structure):
    _fields_ = (("kind", ctypes.c_uint16), ("value", Value), ("spare", c_void_p))


class Parameters(ctypes.Structure):
    _fields_ = (("values", POINTER(Variant)), ("names", c_void_p), ("count", ctypes.c_uint), ("named", ctypes.c_uint))


class Fault(ctypes.Structure):
    _fields_ = (("code", c_void_p), ("source", c_void_p), ("words", ctypes.c_wchar_p), ("rest", c_void_p * 5))


def to_variant(value):
    if value is EMPTY:
        return Variant(NONE)
    if isinstance(value, VBAArray):
        bounds = [number for low, high in value.bounds for number in (high - low + 1, low)]
        array = c_void_p(automation.SafeArrayCreate(VARIANT, value.dimensions, (c_long * len(bounds))(*bounds)))
        automation.SafeArrayAccessData(array, byref(items := POINTER(Variant)()))
        for i, item in enumerate(value.items):
            items[i] = to_variant(item)
        automation.SafeArrayUnaccessData(array)
        return Variant(ARRAY | VARIANT, Value(address=array))
    if isinstance(value, str):
        return Variant(TEXT, Value(address=automation.SysAllocStringLen(value, len(value.encode("utf-16-le")) // 2)))
    if isinstance(value, bool):
        return Variant(BOOLEAN, Value(long=-value))
    if isinstance(value, VBAErrorValue):
        return Variant(ERROR, Value(long=CELL_ERROR + value.number))
    if isinstance(value, VBADate):
        return Variant(DATE, Value(real=value.serial))
    if isinstance(value, Decimal):
        return Variant(CURRENCY, Value(wide=int(value * 10_000)))
    return Variant(LONG, Value(long=value)) if isinstance(value, int) else Variant(DOUBLE, Value(real=value))


def from_variant(variant):
    kind, value = variant.kind, variant.value
    if kind == ARRAY | VARIANT:
        array, bounds = c_void_p(value.address), []
        for dimension in range(1, automation.SafeArrayGetDim(array) + 1):
            automation.SafeArrayGetLBound(array, dimension, byref(low := c_long()))
            automation.SafeArrayGetUBound(array, dimension, byref(high := c_long()))
            bounds.append((low.value, high.value))
        found = VBAArray(bounds)
        automation.SafeArrayAccessData(array, byref(items := POINTER(Variant)()))
        found.items = [from_variant(items[i]) for i in range(found.size)]
        automation.SafeArrayUnaccessData(array)
        return found
    return {
        NONE: lambda: EMPTY,
        LONG: lambda: value.long,
        DOUBLE: lambda: value.real,
        CURRENCY: lambda: VBACurrency(Decimal(value.wide) / 10_000),
        TEXT: lambda: ctypes.wstring_at(value.address) if value.address else "",
        OBJECT: lambda: Dispatch(value.address),
        BOOLEAN: lambda: bool(value.long & 0xFFFF),
    }[kind]()


class Dispatch(VBAObject):
    def __init__(self, address):
        self.address = c_void_p(address)

    def _method(self, index, *arguments):
        table = ctypes.cast(self.address, POINTER(POINTER(c_void_p)))[0]
        method = ctypes.WINFUNCTYPE(c_long, *[c_void_p] * (1 + len(arguments)))(table[index])
        return method(self.address, *arguments)

    def vba_get(self, name, args=(), named=None):
        values = (Variant * len(args))(*(a if isinstance(a, Variant) else to_variant(a) for a in reversed(args)))
        result, fault, number = Variant(), Fault(), c_long()
        status = self._method(5, NO_INTERFACE, byref(ctypes.c_wchar_p(name)), 1, 0, byref(number))
        given = byref(Parameters(values, None, len(args), 0))
        status = status or self._method(6, number.value, NO_INTERFACE, 0, 1, given, byref(result), byref(fault), None)
        if status:
            raise error(status, fault.words or f"hr = {status}")
        return from_variant(result)


class Library:
    def __init__(self):
        ole.CoInitialize(None)

    def load(self, address):
        if handle := kernel.LoadLibraryW(c_void_p(address)):
            self._dll = ctypes.WinDLL("xlwings", handle=handle)
        return handle or 0

    def activate(self, command):
        """VBA passes a string in the legacy code page."""
        status = self._dll.XLPyDLLActivateAuto(byref(found := Variant()), command.encode("mbcs", "replace"), 1)
        self._server = from_variant(found)
        return status, self._server

    def process(self):
        number = self._server.vba_get("Eval", ["__import__('os').getpid()"])
        return self._server.vba_get("Var", [Variant(OBJECT, Value(address=number.address))])

    def kill(self):
        os.kill(self.process(), signal.SIGTERM)
        time.sleep(1)
