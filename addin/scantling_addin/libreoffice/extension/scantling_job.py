"""The extension's one service. At start-up it lends Calc the Basic wrappers; then it answers their calls.

A true UNO add-in would lose the plain function names in .xlsx files, and Calc finds Basic functions only in the
Standard library. The module is taken out again on exit, so that nothing stays in the user's profile.
"""

from __future__ import annotations

import json
import os
from typing import Any

import uno
import unohelper
from com.sun.star.document import XDocumentEventListener
from com.sun.star.frame import XTerminateListener
from com.sun.star.task import XJob
from scantling_link import Link

SERVICE, MODULE = "org.scantling.Job", "Scantling"

_HERE = os.path.dirname(uno.fileUrlToSystemPath(__file__) if __file__.startswith("file:") else __file__)
with open(os.path.join(_HERE, "settings.json"), encoding="utf-8") as _file:
    _SETTINGS = json.load(_file)
_LINK = Link(_SETTINGS["command"], float(os.environ.get("SCANTLING_TIMEOUT", 120)))


class Job(unohelper.Base, XJob, XTerminateListener, XDocumentEventListener):
    def __init__(self, context: Any) -> None:
        self.context = context

    def execute(self, arguments: Any) -> Any:
        if arguments and arguments[0].Name in _SETTINGS["functions"]:
            return _LINK.call(arguments[0].Name, arguments[0].Value)
        self._remove_wrappers()
        self._standard().insertByName(MODULE, _SETTINGS["basic"])
        self._service("com.sun.star.frame.Desktop").addTerminateListener(self)
        self._service("com.sun.star.frame.GlobalEventBroadcaster").addDocumentEventListener(self)
        return None

    def documentEventOccured(self, event: Any) -> None:
        """Compute a workbook whole as it opens.

        Calc loads array formulas as not yet computed, but trusts the cached values of the cells that use them.
        An edit then stops at the array, and the results would keep their old values.
        """
        book = event.Source
        if event.EventName == "OnLoadFinished" and hasattr(book, "calculateAll") and any(map(_calls_us, book.Sheets)):
            modified = book.isModified()
            book.calculateAll()
            book.setModified(modified)

    def queryTermination(self, event: Any) -> None:
        """No objection."""

    def notifyTermination(self, event: Any) -> None:
        _LINK.stop()
        self._remove_wrappers()

    def disposing(self, event: Any) -> None:
        _LINK.stop()

    def _remove_wrappers(self) -> None:
        if self._standard().hasByName(MODULE):
            self._standard().removeByName(MODULE)

    def _standard(self) -> Any:
        libraries = self._service("com.sun.star.script.ApplicationScriptLibraryContainer")
        libraries.loadLibrary("Standard")
        return libraries.getByName("Standard")

    def _service(self, name: str) -> Any:
        return self.context.ServiceManager.createInstanceWithContext(name, self.context)


def _calls_us(sheet: Any) -> bool:
    search = sheet.createSearchDescriptor()
    search.SearchRegularExpression = True
    search.SearchString = "(" + "|".join(_SETTINGS["functions"]) + r")\("
    return sheet.findFirst(search) is not None


g_ImplementationHelper = unohelper.ImplementationHelper()
g_ImplementationHelper.addImplementation(Job, SERVICE, (SERVICE,))
