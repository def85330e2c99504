"""Compares `lrfront lr summary` with the results in a folder's expected.json."""

import json
import subprocess
import sys
from pathlib import Path


def holds(expected: object, actual: object) -> bool:
    """An object may have more keys than expected, and a list is a set."""
    if isinstance(expected, dict) and isinstance(actual, dict):
        return all(holds(value, actual.get(key)) for key, value in expected.items())
    if isinstance(expected, list) and isinstance(actual, list):
        return sorted(expected) == sorted(actual)
    return expected == actual


def main(binary: str, folder: Path) -> int:
    entries = json.loads((folder / "expected.json").read_text(encoding="utf-8"))
    failed = 0
    for name, expected in entries.items():
        command = [binary, "lr", "summary", "--format", "json", str(folder / name)]
        ran = subprocess.run(command, capture_output=True, check=False, encoding="utf-8")
        if ran.returncode != 0 or not holds(expected, json.loads(ran.stdout)):
            print(f"{name}: expected {expected}\n{ran.stdout}{ran.stderr}")
            failed += 1
    print(f"{len(entries) - failed} grammars passed, {failed} failed")
    return 1 if failed or not entries else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1], Path(sys.argv[2])))
