"""Run Clausebook from a checkout: python3 scripts/run.py check examples/balcony.yaml"""

import signal
import subprocess
import sys

from environment import prepare

if __name__ == "__main__":
    process = subprocess.Popen([prepare(), "-m", "clausebook", *sys.argv[1:]])
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # The command gets Ctrl+C too, and tidies up.
    sys.exit(process.wait())
