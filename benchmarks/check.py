#!/usr/bin/env python3
"""Times `castwright check` on each file as a whole process, and counts its findings: check.py FILE..."""
import json
import statistics
import subprocess
import sys
import time
from pathlib import Path

COMMAND = Path(__file__).resolve().parent.parent / "bin" / "castwright"

subprocess.run([COMMAND, "--version"], capture_output=True, check=True)
seconds, counts = [], []
for file in sys.argv[1:]:
    start = time.perf_counter()
    done = subprocess.run([COMMAND, "check", file, "--json"], capture_output=True, text=True)
    seconds.append(time.perf_counter() - start)
    answer = json.loads(done.stdout)
    counts.append(len(answer.get("findings", [])))
    broken = [rule["reason"] for rule in answer.get("rules", []) if rule["status"] == "broken"]
    print(f"{seconds[-1]:5.1f} s  status {done.returncode}  {counts[-1]:2} findings  {Path(file).name}",
          answer.get("error", ""), *broken, flush=True)
print(f"{len(seconds)} files: median {statistics.median(seconds):.1f} s, longest {max(seconds):.1f} s; "
      f"median {statistics.median(counts):.0f} findings, most {max(counts)}")
