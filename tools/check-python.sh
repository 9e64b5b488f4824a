#!/usr/bin/env bash
# Runs ruff and mypy on the optional Python programs.
set -euo pipefail
cd "$(dirname "$0")"

venv=../artifacts/python-checks
[ -x "$venv/bin/pip" ] || python3 -m venv "$venv"
bin=$(cd "$venv/bin" && pwd)
"$bin/pip" install --quiet ruff==0.17.8 mypy==2.5.0
# mypy only reads these, so their own dependencies, several gigabytes of GPU libraries, are left out.
"$bin/pip" install --quiet --no-deps -r teacher/requirements.txt

"$bin/ruff" check --no-cache .
"$bin/ruff" format --no-cache --check .
for program in teacher kokoro-benchmark; do
  (cd "$program" && "$bin/mypy" --strict --cache-dir="$bin/../mypy-cache/$program" .)
done
