import sys

from lifetab.cli import main

sys.exit(main())
