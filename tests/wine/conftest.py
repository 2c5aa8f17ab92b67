"""These change the registry, and need the installations that .ci/windows makes, so they run nowhere else."""

import os

collect_ignore_glob = [] if os.environ.get("SCANTLING_UNDER_WINE") else ["test_*.py"]
