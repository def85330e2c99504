"""Checks that grammars of JSON agree with Python's `json` on generated and damaged documents.

Usage: check_json.py LRFRONT GRAMMAR...
"""

import json
import random
import subprocess
import sys
import tempfile
from pathlib import Path

PIECES = ["", *'{}[],:"\\ \n\r\f0.e-+ué']


def is_json(text: str) -> bool:
    try:
        json.loads(text)
    except ValueError:
        return False
    return True


def write_cases(lrfront: str, grammar: str, folder: Path) -> None:
    chance = random.Random(0)
    for verdict in ("accept", "reject"):
        (folder / verdict).mkdir()
    for seed in range(20):
        command = [lrfront, "generate", "--grammar", grammar, "--size", "300", "--seed", str(seed)]
        document = subprocess.run(command, capture_output=True, check=True).stdout.decode()
        for index in range(100):
            at = chance.randrange(len(document))
            text = document[:at] + chance.choice(PIECES) + document[at + chance.randrange(2) :]
            verdict = "accept" if is_json(text) else "reject"
            (folder / verdict / f"{seed}-{index}.json").write_bytes(text.encode())


def main() -> None:
    lrfront, *grammars = sys.argv[1:]
    with tempfile.TemporaryDirectory() as folder:
        write_cases(lrfront, grammars[0], Path(folder))
        cases = ["--accept", f"{folder}/accept", "--reject", f"{folder}/reject"]
        for grammar in grammars:
            subprocess.run([lrfront, "test", "--grammar", grammar, *cases], check=True)


if __name__ == "__main__":
    main()
