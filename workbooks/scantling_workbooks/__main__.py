import sys

from scantling_workbooks.cli import main

sys.exit(main())
