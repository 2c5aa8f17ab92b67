"""Imported first by a server on conda's Python: Excel starts it without the PATH that activation would give."""

import os
import sys

from scantling_addin.excel.windows import conda_libraries

os.environ["PATH"] = os.pathsep.join([*conda_libraries(), os.environ.get("PATH", "")])
if sys.platform == "win32":
    _KEPT = [os.add_dll_directory(folder) for folder in conda_libraries()]
