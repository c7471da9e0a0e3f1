"""Run the tests: python3 scripts/test.py. Any arguments go to pytest."""

import subprocess
import sys

from environment import ROOT, prepare

if __name__ == "__main__":
    arguments = sys.argv[1:] or ["-q", "-n", "auto", "--maxprocesses", "4", "--dist", "loadfile"]
    sys.exit(subprocess.call([prepare("test"), "-m", "pytest", *arguments], cwd=ROOT))
