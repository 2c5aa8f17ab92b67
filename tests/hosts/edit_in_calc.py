"""Edit a workbook in a running Calc, as a user would, and save it. Run by a Python that has uno.

Arguments: soffice, the workbook, where to save it, and a JSON list of steps:
["type", sheet, cell, value], ["insert", sheet, row] or ["delete", sheet, row].
"""

import contextlib
import json
import os
import subprocess
import sys
import time

import uno
from com.sun.star.beans import PropertyValue
from com.sun.star.connection import NoConnectException
from com.sun.star.lang import DisposedException


def connect(pipe):
    local = uno.getComponentContext()
    resolver = local.ServiceManager.createInstanceWithContext("com.sun.star.bridge.UnoUrlResolver", local)
    for _ in range(300):
        try:
            context = resolver.resolve(f"uno:{pipe}StarOffice.ComponentContext")
            return context.ServiceManager.createInstanceWithContext("com.sun.star.frame.Desktop", context)
        except NoConnectException:
            time.sleep(0.2)
    raise TimeoutError("Calc did not start")


def main(soffice, source, target, steps):
    pipe = f"pipe,name=scantling_test_{os.getpid()};urp;"
    process = subprocess.Popen([soffice, "--headless", "--norestore", f"--accept={pipe}"])
    desktop = connect(pipe)
    try:
        book = desktop.loadComponentFromURL(uno.systemPathToFileUrl(source), "_blank", 0, ())
        for action, name, where, *value in json.loads(steps):
            sheet = book.Sheets.getByName(name)
            if action == "type":
                sheet.getCellRangeByName(where).setFormula(str(value[0]))
            else:
                getattr(sheet.Rows, {"insert": "insertByIndex", "delete": "removeByIndex"}[action])(where - 1, 1)
        book.storeToURL(uno.systemPathToFileUrl(target), (PropertyValue("FilterName", 0, "Calc MS Excel 2007 XML", 0),))
        book.close(True)
    finally:
        with contextlib.suppress(DisposedException):  # It may be gone before it answers.
            desktop.terminate()
        process.wait(60)


if __name__ == "__main__":
    main(*sys.argv[1:])
